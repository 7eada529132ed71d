using System.Text.RegularExpressions;

namespace PluckerGen.Generator.Tests.Docs;

internal static partial class Markdown
{
    /// <summary>Each block fenced as csharp, with the number of the line that opens it.</summary>
    public static IEnumerable<(int Line, string Code)> CSharpBlocks(string page) =>
        CSharpBlock().Matches(page).Select(block => (1 + page.AsSpan(0, block.Index).Count('\n'), block.Groups["code"].Value));

    [GeneratedRegex(@"^ *```csharp *\n(?<code>.*?)^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CSharpBlock();
}
