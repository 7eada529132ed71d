using PluckerGen.Generator.Reading;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>
/// The names that draw PLK101 and PLK102. Those warnings can fail a build, so these lists never grow: see <see cref="FurtherNameHints"/>
/// and <see cref="PointNames"/>.
/// </summary>
internal static class NameHints
{
    private static readonly string[] DirectionWords = ["direction", "dir"];
    private static readonly string[] MomentWords = ["moment", "mom", "cross"];
    private static readonly string[] PointWords = ["origin", "orig", "point", "position", "pos", "start", "end", "endpoint"];

    /// <summary>The first member whose name says that it is a point. Initials count only as O and D together.</summary>
    public static CoordinateMember? PointIn(Halves halves) =>
        halves.All.FirstOrDefault(member => SaysPoint(member.Name))
        ?? (halves.Direction.HasInitial('o') && halves.Moment.HasInitial('d') ? halves.Direction[0] : null);

    /// <summary>One full word is enough. Initials, as in M and D or Mx and Dx, must agree on both halves.</summary>
    public static bool SayMomentFirst(Halves halves) =>
        (halves.Direction.AllSay(SaysMoment) && !halves.Moment.AllSay(SaysMoment))
        || (halves.Moment.AllSay(SaysDirection) && !halves.Direction.AllSay(SaysDirection))
        || (halves.Direction.HasInitial('m') && halves.Moment.HasInitial('d'));

    public static bool SaysMoment(string name) => Words.Has(name, MomentWords);

    // "PointCrossDirection" is a moment.
    public static bool SaysDirection(string name) => Words.Has(name, DirectionWords) && !SaysMoment(name);

    public static bool AllSay(this CoordinateMember[] half, Func<string, bool> says) => half.Length > 0 && half.All(member => says(member.Name));

    public static bool HasInitial(this CoordinateMember[] half, char letter) => half.AllSay(name => Words.IsInitial(name, letter));

    // "MomentAboutOrigin" is no point, and nor is "FromCamera".
    private static bool SaysPoint(string name) =>
        (Words.Has(name, PointWords) && !Words.Has(name, DirectionWords) && !SaysMoment(name)) || Words.Of(name).SequenceEqual(["from"]);
}
