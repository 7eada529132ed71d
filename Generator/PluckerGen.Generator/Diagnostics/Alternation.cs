using System.Text.RegularExpressions;
using PluckerGen.Generator.Reading;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>Spots loose scalars that are declared in pairs, one from each half: Dx, Mx, Dy, My, Dz, Mz.</summary>
internal static class Alternation
{
    /// <summary>The ways to cut a name in two: before its last number or letter, and before its last word.</summary>
    private static readonly Regex[] Cuts = [new(@"^(.+?)(\d+|.)$", RegexOptions.CultureInvariant), new("^(.+?)([A-Z_][a-z]+)$", RegexOptions.CultureInvariant)];

    private static readonly string[] Axes = ["x", "y"];

    public static bool IsIn(Halves halves) => halves.All.All(member => member.IsScalar) && Cuts.Any(cut =>
    {
        Match[] names = [.. halves.All.Select(member => cut.Match(member.Name))];
        string[] heads = [.. names.Select(name => name.Groups[1].Value)], tails = [.. names.Select(name => name.Groups[2].Value)];
        return names.Length >= 4 && names.All(name => name.Success) && (Alternate(heads, tails) || Alternate(tails, heads));
    });

    // With two pairs, as in A1, B1, A2, B2, either part of a name could stand for the half, unless its meaning is plain.
    private static bool Alternate(string[] halves, string[] indices) =>
        halves[0] != halves[1]
        && Enumerable.Range(0, halves.Length).All(i => halves[i] == halves[i % 2] && indices[i] == indices[i - i % 2])
        && (halves.Length > 4 || indices.All(index => Axes.Contains(string.Concat(Words.Of(index)))) || halves.All(NamesAHalf));

    private static bool NamesAHalf(string name) =>
        Words.IsInitial(name, 'd') || Words.IsInitial(name, 'm') || FurtherNameHints.SaysDirection(name) || FurtherNameHints.SaysMoment(name);
}
