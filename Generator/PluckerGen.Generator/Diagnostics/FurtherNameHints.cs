using PluckerGen.Generator.Reading;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>The names that draw PLK105 and PLK106, which fail no build unless the user asks.</summary>
internal static class FurtherNameHints
{
    private static readonly string[] DirectionWords = AndPlurals("direction", "dir");
    private static readonly string[] MomentWords = AndPlurals("moment", "mom", "cross");

    /// <summary>What dual quaternions and wrenches call the second half.</summary>
    private static readonly string[] SecondHalfWords = AndPlurals("dual", "torque", "couple");

    private static readonly string[] PointWords =
    [
        "vertices",
        .. AndPlurals(
            "origin", "point", "pt", "position", "start", "end", "endpoint", "midpoint", "viewpoint", "begin", "center", "centre", "centroid",
            "anchor", "pivot", "apex", "vertex", "foot", "location", "loc", "eye", "source", "src", "target", "destination", "dest", "dst"),
    ];

    /// <summary>These make a name say where something else points or is taken: "ToTarget", "SpinAboutCenter".</summary>
    private static readonly string[] Prepositions = ["to", "toward", "towards", "from", "about", "around", "at"];

    private static readonly string[] Indices = ["x", "y", "z", "w", "a", "b"];

    /// <summary>The first member whose name says that it is a point. One buffer that holds both halves says nothing.</summary>
    public static CoordinateMember? PointIn(Halves halves) => halves.Moment.Length == 0 ? null
        : halves.All.FirstOrDefault(member => SaysPoint(member.Name))
        ?? (IsInitialOfAPoint(halves.Direction, halves.Moment) ? halves.Direction[0] : IsInitialOfAPoint(halves.Moment, halves.Direction) ? halves.Moment[0] : null);

    public static bool SayMomentFirst(Halves halves) =>
        (halves.Direction.AllSay(SaysMoment) && halves.Moment.AllSay(name => !SaysMoment(name)))
        || (halves.Moment.AllSay(SaysDirection) && halves.Direction.AllSay(name => !SaysDirection(name)));

    public static bool SaysDirection(string name) => Words.Has(name, DirectionWords) && !Words.Has(name, MomentWords);

    // "DualDirection" is a direction.
    public static bool SaysMoment(string name) => Words.Has(name, MomentWords) || (Words.Has(name, SecondHalfWords) && !Words.Has(name, DirectionWords));

    /// <summary>Too little to warn of, but enough to keep a fix from marking the half as the moment.</summary>
    public static bool MightBeAPoint(CoordinateMember[] half) =>
        half.Any(member => Words.Has(member.Name, PointWords) && !SaysMoment(member.Name))
        || half.HasInitial('o')
        || (half.HasInitial('p') && !half.All(member => member.IsScalar && char.IsDigit(member.Name[member.Name.Length - 1])));

    // The last word says what a thing is: "CameraCenter" is a point, and "TargetLinear" is not.
    private static bool SaysPoint(string name) => PointWords.Contains(Words.Of(name).LastOrDefault(word => !Indices.Contains(word)))
        && !SaysDirection(name) && !SaysMoment(name) && !Words.Has(name, Prepositions);

    // P also names Plücker coordinates themselves, as in P01 or (P, Q). So it counts only beside a direction, or as one of two vectors.
    private static bool IsInitialOfAPoint(CoordinateMember[] half, CoordinateMember[] other) =>
        ((half.HasInitial('p') || half.HasInitial('o')) && (other.HasInitial('d') || other.AllSay(SaysDirection)))
        || (half is [{ IsScalar: false }] && half.HasInitial('p') && other.HasInitial('p'));

    private static string[] AndPlurals(params string[] words) => [.. words, .. words.Select(word => word + "s")];
}
