using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace PluckerGen.Generator.Tests.Docs;

public partial class ExampleTests
{
    /// <summary>Those of the diagnostics are wrong on purpose, and have <see cref="RulePageTests"/>.</summary>
    public static TheoryData<string, int> Blocks()
    {
        var blocks = new TheoryData<string, int>();
        foreach (string page in Markdown.Pages.Except(["docs/diagnostics.md"]))
        {
            foreach ((int line, _) in Markdown.CSharpBlocks(Repository.Read(page)))
            {
                blocks.Add(page, line);
            }
        }

        return blocks;
    }

    [Theory]
    [MemberData(nameof(Blocks))]
    public void AnExamplePrintsWhatThePageSays(string page, int line)
    {
        string text = Repository.Read(page), code = Markdown.CSharpBlocks(text).Single(block => block.Line == line).Code;
        bool prints = code.Contains("Console.", StringComparison.Ordinal) || code.Contains("Debug.", StringComparison.Ordinal);

        string printed = new Example(code).Run();

        Assert.Equal(prints, printed.Length > 0);
        if (Markdown.OutputAfter(text, code) is { } output)
        {
            Assert.Equal(output, printed + "\n");
        }
        else
        {
            Assert.True(!prints || Example.SaysWhatItPrints(code), $"The page does not say that it prints:\n{printed}");
        }
    }

    [Theory]
    [InlineData("Console.WriteLine(10.5); // 0.5")]
    [InlineData("Console.WriteLine(0.55); // 0.5")]
    [InlineData("if (args.Length > 0) Console.WriteLine(true); // True")]
    public void AFalseCommentIsCaught(string code)
    {
        var example = new Example(code);

        Assert.ThrowsAny<Xunit.Sdk.XunitException>(example.Run);
    }

    [Fact]
    public void TheReadmesExampleNeedsNoNewerCSharpThanItSays()
    {
        string readme = Repository.Read("README.md");

        Assert.True(LanguageVersionFacts.TryParse(StatedLanguage().Match(readme).Groups[1].Value, out LanguageVersion stated));
        Assert.NotEmpty(new Example(Markdown.CSharpBlocks(readme).First().Code, stated).Run());
    }

    [Fact]
    public void EveryInstallStepNamesThisVersion()
    {
        string version = typeof(PluckerAttribute).Assembly.GetName().Version!.ToString(3);
        string pages = Repository.Read("README.md") + Repository.Read("docs/install.md");

        Assert.Equal([version], InstalledVersion().Matches(pages).Select(step => step.Groups[1].Value).Distinct());
    }

    [Fact]
    public void TheFilterRejectsItsTwentyWrongMeasurementsAndStaysOnTheLine()
    {
        double[] printed = NumbersPrinted("docs/covariance.md", "In a Kalman filter");

        Assert.InRange(printed[0], 20, 23);
        Assert.InRange(printed[1], 0, 0.02);
    }

    private static double[] NumbersPrinted(string page, string heading)
    {
        string printed = new Example(Markdown.CSharpBlocks(Markdown.Section(Repository.Read(page), heading)).Single().Code).Run();
        return [.. Number().Matches(printed).Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];
    }

    [GeneratedRegex(@"This example needs C# (\d+)")]
    private static partial Regex StatedLanguage();

    [GeneratedRegex(@"PluckerGen(?:@| --version )([\d.]+)")]
    private static partial Regex InstalledVersion();

    [GeneratedRegex(@"-?\d+(\.\d+)?")]
    private static partial Regex Number();
}
