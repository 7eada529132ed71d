using PluckerGen.Generator.Reading;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>The names that suggest a point, and draw PLK105.</summary>
internal static class PointNames
{
    private static readonly string[] PointWords =
    [
        "vertices",
        .. Words.AndPlurals(
            "origin", "org", "point", "pt", "pnt", "position", "start", "end", "endpoint", "midpoint", "viewpoint", "begin", "center", "centre", "centroid",
            "anchor", "pivot", "apex", "vertex", "foot", "location", "loc", "eye", "source", "src", "target", "destination", "dest", "dst"),
    ];

    /// <summary>These also name a frame or an orientation, so they mean a point only as a whole name beside a direction.</summary>
    private static readonly string[] VagueWords = ["ori", "base", "camera", "cam", "ro"];

    /// <summary>These make a name say where something else points or is taken: "ToTarget", "SpinAboutCenter".</summary>
    private static readonly string[] Prepositions = ["to", "toward", "towards", "from", "about", "around", "at"];

    private static readonly string[] Owners = ["ray", "rays", "line", "lines"];
    private static readonly string[] Axes = ["x", "y", "z"];
    private static readonly string[] Indices = [.. Axes, "w", "a", "b"];

    /// <summary>The first member whose name says that it is a point. One buffer that holds both halves says nothing.</summary>
    public static CoordinateMember? In(Halves halves) => halves.Moment.Length == 0 ? null
        : halves.All.FirstOrDefault(member => SaysPoint(member.Name))
        ?? (IsPointBeside(halves.Direction, halves.Moment) ? halves.Direction[0] : IsPointBeside(halves.Moment, halves.Direction) ? halves.Moment[0] : null);

    /// <summary>Too little to warn of, but enough to keep a fix from marking the half as the moment.</summary>
    public static bool MightBeAPoint(CoordinateMember[] half) =>
        half.Any(member => (Words.Has(member.Name, PointWords) || Words.Has(member.Name, VagueWords)) && !FurtherNameHints.SaysMoment(member.Name))
        || IsBareAxes(half)
        || HasInitial(half, 'o')
        || (HasInitial(half, 'p') && !IsNumbered(half));

    // The last word says what a thing is: "CameraCenter" is a point, and "TargetLinear" is not.
    private static bool SaysPoint(string name) => PointWords.Contains(Words.Of(name).LastOrDefault(word => !Indices.Contains(word)))
        && !FurtherNameHints.SaysDirection(name) && !FurtherNameHints.SaysMoment(name) && !Words.Has(name, Prepositions);

    // P, and X, Y, Z, also name Plücker coordinates, as in P01 or (X, Y, Z, L, M, N). So they count only beside a direction, or in a pair.
    private static bool IsPointBeside(CoordinateMember[] half, CoordinateMember[] other) => IsDirection(other)
        ? HasInitial(half, 'p') || HasInitial(half, 'o') || IsBareAxes(half) || half.AllSay(IsVague)
        : (IsBareAxes(half) && IsBareAxes(other)) || (HasInitial(half, 'p') && HasInitial(other, 'p') && !IsNumbered(half));

    private static bool IsDirection(CoordinateMember[] half) => HasInitial(half, 'd') || half.AllSay(name => FurtherNameHints.SaysDirection(name) || Stem(name) == "rd");

    private static bool IsVague(string name) => VagueWords.Any(word => Axes.Prepend("").Any(axis => Stem(name) == word + axis));

    // With a W they are a quaternion, and a D beside it is the dual part.
    private static bool IsBareAxes(CoordinateMember[] half) =>
        half.Length > 1 && half.All(member => member.IsScalar) && half.Select(member => Stem(member.Name)).SequenceEqual(Axes.Take(half.Length));

    private static bool IsNumbered(CoordinateMember[] half) => half.All(member => member.IsScalar && char.IsDigit(member.Name[member.Name.Length - 1]));

    private static bool HasInitial(CoordinateMember[] half, char letter) => half.AllSay(name => Words.IsInitial(Stem(name), letter));

    /// <summary>The name's letters, without a word for what it belongs to: "rays_o" gives "o".</summary>
    private static string Stem(string name) => string.Concat(Words.Of(name).SkipWhile(Owners.Contains));
}
