using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PluckerGen.Generator.Tests;

/// <summary>The same source gives the same text on every machine.</summary>
public class DeterminismTests
{
    private static readonly Project Lines = new(
        """
        [Plucker] partial struct LINE { public Vector3 Direction, Moment; }
        [Plucker(Method = CorrectionMethod.Bs)] partial record struct Iterated((double, double) I, (double, double) i);
        [Plucker(Method = CorrectionMethod.BsLsvd)] partial struct Idle(int ID)
        {
            public int id = ID;
            [PluckerDirection, Obsolete("", DiagnosticId = "I1")] public Vector4 D { get; }
            [PluckerMoment] public Vector4 M;
        }
        """,
        """
        [Plucker] partial struct Long { public unsafe fixed double Both[2048]; }
        [Plucker(-1000)] partial struct Wrong { }
        """);

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void TheCultureMakesNoDifference(string culture) => Assert.Equal(Output(Lines, CultureInfo.InvariantCulture), Output(Lines, Unusual(culture)));

    [Fact]
    public void LineEndsMakeNoDifference()
    {
        string[] output = Output(Lines with { Files = [.. Lines.Files.Select(text => text.ReplaceLineEndings("\r\n"))] }, CultureInfo.InvariantCulture);

        Assert.Equal(Output(Lines with { Files = [.. Lines.Files.Select(text => text.ReplaceLineEndings("\n"))] }, CultureInfo.InvariantCulture), output);
        Assert.DoesNotContain(output, text => text.Contains('\r', StringComparison.Ordinal));
    }

    [Fact]
    public void TheOrderOfFilesMakesNoDifference() =>
        Assert.Equal(Output(Lines, CultureInfo.InvariantCulture), Output(Lines with { Files = [Lines.Files[1], Lines.Files[0]] }, CultureInfo.InvariantCulture));

    // A machine without ICU knows no cultures, so there only the number format is unusual.
    private static CultureInfo Unusual(string name)
    {
        var culture = (CultureInfo)(CultureInfo.GetCultures(CultureTypes.AllCultures).FirstOrDefault(known => known.Name == name) ?? CultureInfo.InvariantCulture).Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NegativeSign) = (",", "−");
        return culture;
    }

    private static string[] Output(Project project, CultureInfo culture)
    {
        CultureInfo usual = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            GeneratorRunResult result = CSharpGeneratorDriver.Create([new PluckerGenerator().AsSourceGenerator()], parseOptions: project.ParseOptions)
                .RunGenerators(project.Compilation()).GetRunResult().Results.Single();
            Assert.NotEmpty(result.GeneratedSources);
            IEnumerable<string> files = result.GeneratedSources.Select(file => $"{file.HintName}\n{file.SourceText}");
            return [.. files.Concat(result.Diagnostics.Select(error => error.GetMessage(culture))).Order(StringComparer.Ordinal)];
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }
}
