using System.Text.RegularExpressions;

namespace PluckerGen.Generator.Tests.Docs;

internal static partial class Markdown
{
    /// <summary>Every page of the manual, by its path from the repository's root.</summary>
    public static string[] Pages { get; } =
    [
        .. Directory.GetFiles(Repository.Root, "*.md").Concat(Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md"))
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>Each block fenced as csharp, with the number of the line that opens it.</summary>
    public static IEnumerable<(int Line, string Code)> CSharpBlocks(string page) => Blocks(page, "csharp");

    public static IEnumerable<(int Line, string Code)> Blocks(string page, string language) => Block().Matches(page)
        .Where(block => block.Groups["language"].Value == language)
        .Select(block => (1 + page.AsSpan(0, block.Index).Count('\n'), block.Groups["code"].Value));

    /// <summary>The whole output of an example, if the page gives it in the block that follows.</summary>
    public static string? OutputAfter(string page, string code) =>
        page.Split($"{code}```\n\nIt prints:\n\n```text\n") is [_, string rest] ? rest.Split("```")[0] : null;

    /// <summary>The text under a second-level heading.</summary>
    public static string Section(string page, string heading) =>
        page.Split("\n## ").Single(section => section.StartsWith(heading + "\n", StringComparison.Ordinal));

    /// <summary>The cells of each row under the table's header.</summary>
    public static IEnumerable<string[]> TableRows(string page, string header) => page.Split('\n')
        .SkipWhile(line => line != header).Skip(2).TakeWhile(line => line.StartsWith('|'))
        .Select(line => line.Trim('|').Split('|', StringSplitOptions.TrimEntries));

    public static IEnumerable<string> Links(string page) => Link().Matches(Prose(page)).Select(link => link.Groups[1].Value);

    /// <summary>The names by which GitHub links to the headings.</summary>
    public static IEnumerable<string> Anchors(string page) => Heading().Matches(Prose(page))
        .Select(heading => Punctuation().Replace(heading.Groups[1].Value, "").Replace(' ', '-').ToLowerInvariant());

    private static string Prose(string page) => Block().Replace(page, "");

    [GeneratedRegex(@"^ *```(?<language>\w*) *\n(?<code>.*?)^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\(([^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
