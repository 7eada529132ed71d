using System.Text.RegularExpressions;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>Splits a member's name into words. Only whole words count, so "Trend" holds no "End".</summary>
internal static class Words
{
    private static readonly Regex Word = new("[A-Z]?[a-z]+|[A-Z]+(?![a-z])", RegexOptions.CultureInvariant);
    private static readonly Regex Initial = new("^[a-z][xyzw]?$", RegexOptions.CultureInvariant);

    /// <summary>In lower case, without digits, and without the "m_" that marks a field in Unity's style.</summary>
    public static IEnumerable<string> Of(string name) =>
        Word.Matches(name, name.StartsWith("m_", StringComparison.Ordinal) && name.Length > 3 ? 2 : 0)
            .Cast<Match>().Select(word => word.Value.ToLowerInvariant());

    public static bool Has(string name, string[] words) => Of(name).Any(words.Contains);

    public static string[] AndPlurals(params string[] words) => [.. words, .. words.Select(word => word + "s")];

    /// <summary>Whether the name is one letter, with or without an axis or a number: D, Dx, D0.</summary>
    public static bool IsInitial(string name, char letter) => string.Concat(Of(name)) is var letters && Initial.IsMatch(letters) && letters[0] == letter;
}
