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
    public void AnExamplePrintsWhatItsCommentsSay(string page, int line)
    {
        string code = Markdown.CSharpBlocks(Repository.Read(page)).Single(block => block.Line == line).Code;
        bool prints = code.Contains("Console.", StringComparison.Ordinal) || code.Contains("Debug.", StringComparison.Ordinal);

        Assert.Equal(prints, new Example(code).Run().Length > 0);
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
    public void TheReadmeInstallsByTheStepsThatAreTested() => Assert.Equal(
        Markdown.Blocks(Repository.Read("docs/install.md"), "sh").First().Code,
        Markdown.Blocks(Markdown.Section(Repository.Read("README.md"), "Install"), "sh").Single().Code);

    [Fact]
    public void TheFilterRejectsItsTwentyWrongMeasurementsAndStaysOnTheLine()
    {
        double[] printed = NumbersPrinted("docs/covariance.md", "In a Kalman filter");

        Assert.InRange(printed[0], 20, 23);
        Assert.InRange(printed[1], 0, 0.02);
    }

    [Fact]
    public void TheRaysGiveTheirCamerasCentre()
    {
        double[] printed = NumbersPrinted("docs/geometry.md", "A camera centre from rays");

        Assert.Equal([1, 2, 3], printed[..3], (expected, found) => Math.Abs(expected - found) < 0.015);
        Assert.InRange(printed[3], 0.001, 0.02);
    }

    private static double[] NumbersPrinted(string page, string heading)
    {
        string printed = new Example(Markdown.CSharpBlocks(Markdown.Section(Repository.Read(page), heading)).Single().Code).Run();
        return [.. Number().Matches(printed).Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))];
    }

    [GeneratedRegex(@"This example needs C# (\d+)")]
    private static partial Regex StatedLanguage();

    [GeneratedRegex(@"-?\d+(\.\d+)?")]
    private static partial Regex Number();
}
