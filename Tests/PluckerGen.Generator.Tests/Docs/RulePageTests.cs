using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PluckerGen.Generator.Diagnostics;

namespace PluckerGen.Generator.Tests.Docs;

/// <summary>Keeps the rules, their release file and their page in step.</summary>
public partial class RulePageTests
{
    private static readonly DiagnosticDescriptor[] AllRules =
        [.. typeof(Rules).GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => field.GetValue(null)).OfType<DiagnosticDescriptor>()];

    private static readonly string[] Sections = [.. Repository.Read("docs/diagnostics.md").Split("\n## ").Where(section => section.StartsWith("PLK", StringComparison.Ordinal))];

    public static TheoryData<string> Ids => [.. AllRules.Select(rule => rule.Id)];

    [Fact]
    public void TheReleaseFilesListEveryRule() => Assert.Equal(
        AllRules.Select(rule => $"{rule.Id} | {rule.Category} | {rule.DefaultSeverity} | {rule.Title}"),
        (ReleaseFile("Shipped") + ReleaseFile("Unshipped")).Split('\n').Where(line => line.StartsWith("PLK", StringComparison.Ordinal)).Order(StringComparer.Ordinal));

    [Fact]
    public void TheIndexListsEveryRule() => Assert.Equal(
        AllRules.Select(rule => $"| [{rule.Id}](#{rule.Id.ToLowerInvariant()}) | {rule.Title}"),
        Repository.Read("docs/diagnostics.md").Split('\n').Where(line => line.StartsWith("| [PLK", StringComparison.Ordinal)).Select(line => string.Join(" |", line.Split(" |")[..2])));

    [Fact]
    public void ThePageHasASectionForEveryRule() => Assert.Equal(
        AllRules.Select(rule => $"{rule.Id}\n\n**{rule.DefaultSeverity}: {rule.Title}.**"),
        Sections.Select(section => string.Join('\n', section.Split('\n').Take(3))));

    [Theory]
    [MemberData(nameof(Ids))]
    public void TheWrongExampleDrawsItsRuleAndTheRightOneIsClean(string id)
    {
        string[] examples = [.. Markdown.CSharpBlocks(Sections.Single(section => section.StartsWith(id, StringComparison.Ordinal))).Select(block => block.Code)];

        Assert.Equal(2, examples.Length);
        Assert.Equal([id], new Build(AsProject(examples[0])).Diagnostics.Select(found => found.Id).Distinct());
        Assert.NotEmpty(new Build(AsProject(examples[1])).AssertClean().Generated);
    }

    private static string ReleaseFile(string state) => Repository.Read($"Generator/PluckerGen.Generator/AnalyzerReleases.{state}.md");

    /// <summary>Comments in an example say where its files start and how its project is set up.</summary>
    private static Project AsProject(string example) => new(FileComment().Split(example))
    {
        MoreNamespaces = [],
        Framework = example.Contains("<TargetFramework>netstandard2.1<", StringComparison.Ordinal) ? Framework.Standard21 : Framework.Net,
        Language = LanguageSetting().Match(example) is { Success: true } setting && LanguageVersionFacts.TryParse(setting.Groups[1].Value, out LanguageVersion stated)
            ? stated
            : LanguageVersion.Preview,
    };

    [GeneratedRegex(@"^// \S+\.cs$", RegexOptions.Multiline)]
    private static partial Regex FileComment();

    [GeneratedRegex("<LangVersion>(.+?)<")]
    private static partial Regex LanguageSetting();
}
