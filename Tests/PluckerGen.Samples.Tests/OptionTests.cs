using Samples;
using Triangulation;
using Triangulation.Input;

namespace PluckerGen.Samples.Tests;

public sealed class OptionTests
{
    [Fact]
    public void ByDefaultThereAreNoLimits() => Assert.Equal(new Options(null, null, null, new Limits()), Options.Parse([]));

    [Theory]
    [InlineData("data --output out --max-error 1.5 --max-deviation 20")]
    [InlineData("--max-deviation=2e1 --output=out data --max-error=1.5")]
    public void TakesEitherSpellingInAnyOrder(string commandLine) =>
        Assert.Equal(new Options("data", "out", null, new Limits(1.5, 20)), Options.Parse(commandLine.Split(' ')));

    [Theory]
    [InlineData("--output", "--output needs a value.")]
    [InlineData("--output=", "--output needs a value.")]
    [InlineData("--output --max-error 1", "--output needs a value.")]
    [InlineData("--max-error 1 --max-error 2", "--max-error is given twice.")]
    [InlineData("--max-error 1,5", "--max-error needs a number of pixels, zero or more, such as 1.5, but found '1,5'.")]
    [InlineData("--max-error NaN", "--max-error needs a number of pixels, zero or more, such as 1.5, but found 'NaN'.")]
    [InlineData("--max-deviation -1", "--max-deviation needs a number of degrees, zero or more, such as 1.5, but found '-1'.")]
    [InlineData("--tolerance 0", "--tolerance needs a number of pixels above zero, such as 3, but found '0'.")]
    [InlineData("--reference l3d", "--reference needs the FOLDER whose lines it holds.")]
    [InlineData("--out here", "Unexpected argument '--out'.")]
    public void SaysWhatIsWrong(string commandLine, string message) =>
        Assert.Equal(message, Assert.Throws<OptionException>(() => Options.Parse(commandLine.Split(' '))).Message);
}
