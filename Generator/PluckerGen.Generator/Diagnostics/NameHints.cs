using System.Text.RegularExpressions;
using PluckerGen.Generator.Reading;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>What members' names say about their meaning. Only whole words count, so "Trend" holds no "End".</summary>
internal static class NameHints
{
    private static readonly Regex Word = new("[A-Z]?[a-z]+|[A-Z]+(?![a-z])", RegexOptions.CultureInvariant);
    private static readonly Regex ShortForm = new("^[dmo][xyzw]?$", RegexOptions.CultureInvariant);
    private static readonly string[] DirectionWords = ["direction", "dir"];
    private static readonly string[] MomentWords = ["moment", "mom", "cross"];
    private static readonly string[] PointWords = ["origin", "orig", "point", "position", "pos", "start", "end", "endpoint"];

    /// <summary>The first member whose name says that it is a point. Initials count only as O and D together.</summary>
    public static CoordinateMember? PointIn(Halves halves) =>
        halves.All.FirstOrDefault(member => SaysPoint(member.Name))
        ?? (AllShort(halves.Direction, 'o') && AllShort(halves.Moment, 'd') ? halves.Direction[0] : null);

    /// <summary>One full word is enough. Initials, as in M and D or Mx and Dx, must agree on both halves.</summary>
    public static bool SayMomentFirst(Halves halves)
    {
        return (All(halves.Direction, SaysMoment) && !All(halves.Moment, SaysMoment))
            || (All(halves.Moment, SaysDirection) && !All(halves.Direction, SaysDirection))
            || (AllShort(halves.Direction, 'm') && AllShort(halves.Moment, 'd'));

        static bool All(CoordinateMember[] half, Func<string, bool> says) => half.Length > 0 && half.All(member => says(member.Name));
    }

    public static bool SaysMoment(string name) => Has(name, MomentWords);

    // "PointCrossDirection" is a moment.
    public static bool SaysDirection(string name) => Has(name, DirectionWords) && !SaysMoment(name);

    // "MomentAboutOrigin" is no point, and nor is "FromCamera".
    private static bool SaysPoint(string name) => (Has(name, PointWords) && !Has(name, DirectionWords) && !SaysMoment(name)) || Words(name).SequenceEqual(["from"]);

    private static bool AllShort(CoordinateMember[] half, char initial) =>
        half.Length > 0 && half.Select(member => string.Concat(Words(member.Name))).All(letters => ShortForm.IsMatch(letters) && letters[0] == initial);

    private static bool Has(string name, string[] words) => Words(name).Any(words.Contains);

    // "m_" marks a field in Unity's style.
    private static IEnumerable<string> Words(string name) =>
        Word.Matches(name, name.StartsWith("m_", StringComparison.Ordinal) && name.Length > 3 ? 2 : 0)
            .Cast<Match>().Select(word => word.Value.ToLowerInvariant());
}
