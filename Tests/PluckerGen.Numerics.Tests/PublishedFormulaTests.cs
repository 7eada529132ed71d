using System.Globalization;
using System.Numerics;
using Xunit.Abstractions;

namespace PluckerGen.Numerics.Tests;

/// <summary>The evidence for docs/methods.md and docs/accuracy.md: where the formulas as published go wrong.</summary>
public class PublishedFormulaTests(ITestOutputHelper output)
{
    private const int LinesPerKind = 5000;
    private static readonly LineType Lmpc = LineType.Named("LmpcDouble3");

    [Theory]
    [InlineData("Single")]
    [InlineData("Double")]
    public void WorstErrorsBesideThePublishedFormulas(string type)
    {
        LineType lmpc = LineType.Named($"Lmpc{type}3");
        var inputs = new Inputs(lmpc, 1);
        (string, Func<double[]>)[] kinds =
        [
            ("Random", inputs.Ordinary),
            ("Moment 10⁶ times the direction", () => inputs.Line(inputs.Half(), [.. inputs.Half().Select(value => 1e6 * value)])),
            ("a near ±b", inputs.NearlyTied),
            ("Nearly parallel", inputs.NearlyParallel),
            ("Each half at any scale", inputs.FarApart),
        ];

        double worstPublished = 0;
        foreach ((string kind, Func<double[]> next) in kinds)
        {
            double[][] lines = [.. Enumerable.Range(0, LinesPerKind).Select(_ => next())];
            ExactLine[] answers = [.. lines.Select(line => ExactLine.Of(line).Nearest())];
            Worst ours = Measure(lmpc, lines, answers, line => lmpc.Corrected(line));
            Worst published = Measure(lmpc, lines, answers, lmpc.IsSingle ? Published<float> : Published<double>);
            output.WriteLine($"| `{(lmpc.IsSingle ? "float" : "double")}` | {kind} | {ours} | {published} |");

            Assert.True(ours is { Error: <= 8, Cosine: <= 256, ShareNotFinite: 0 }, $"{kind}: {ours}");
            worstPublished = Math.Max(worstPublished, published.Error);
        }

        Assert.InRange(worstPublished, 1000, double.PositiveInfinity);
    }

    [Fact]
    public void NearATieThePublishedFormulaDividesByZero()
    {
        double[] line = [1, 0, 0, 1, 1e-9, 0];

        Assert.DoesNotContain(Published<double>(line), double.IsFinite);
        Assert.Equal([0.5, -0.5, 0, 0.5, 0.5, 0], Lmpc.Corrected(line), (x, y) => Math.Abs(x - y) < 1e-9);
    }

    [Fact]
    public void ThePublishedFormulaOverflowsLongBeforeItsInputDoes()
    {
        double[] line = [1e10f, 2e10f, 3e10f, 4e10f, 5e10f, 6e10f];

        Assert.DoesNotContain(Published<float>(line), double.IsFinite);
        Assert.Equal(-0.775282, LineType.Named("LmpcSingle3").Corrected(line)[0] / 1e10, 5);
    }

    [Fact]
    public void OnParallelHalvesThePublishedFormulaLeavesNoiseThatIsNotValid()
    {
        Assert.False(Lmpc.IsValid(Published<double>([0.1, 0.2, 0.3, 0.3, 0.6, 0.9])));
        Assert.Equal([0, 0, 0, 0.3, 0.6, 0.9], Lmpc.Corrected([0.1, 0.2, 0.3, 0.3, 0.6, 0.9]));
    }

    [Theory]
    [InlineData("BsDouble3")]
    [InlineData("BsLsvdDouble3")]
    public void AnEigenvectorOfTIsNotTheAnswerButASingularVectorIs(string name)
    {
        // Here U is the identity and T = [6 4; −3 −8]. Axes (c, s) give the squared distance |T·(c, s)|².
        double[] line = [8, -3, 0, 6, 4, 0];
        double smallerEigenvalue = Math.Sqrt(37) - 1, smallerSingularSquare = (125 - Math.Sqrt(125 * 125 - 4 * 36 * 36)) / 2;
        double distance = (ExactLine.Of(line) - ExactLine.Of(LineType.Named(name).Corrected(line))).Square.Rounded();

        Assert.Equal(smallerSingularSquare, distance, 1e-12);
        Assert.InRange(distance, 0, smallerEigenvalue * smallerEigenvalue / 2);
        Assert.Equal([1, 0, 0, 0, 1, 0], LineType.Named(name).Corrected([1, 0, 0, 0, 1, 0]), (x, y) => Math.Abs(x - y) < 1e-15);
    }

    private static Worst Measure(LineType type, double[][] lines, ExactLine[] answers, Func<double[], double[]> correct)
    {
        (double Error, double Cosine)[] finite =
        [
            .. lines.Select((line, i) => (Line: line, Result: correct(line), Answer: answers[i]))
                .Where(trial => trial.Result.All(double.IsFinite))
                .Select(trial => (ExactLine.Of(trial.Line).ErrorPerHalf(ExactLine.Of(trial.Result), trial.Answer), ExactLine.Of(trial.Result).Cosine)),
        ];
        return new Worst(
            finite.Max(trial => trial.Error) / type.Epsilon, finite.Max(trial => trial.Cosine) / type.Epsilon, 1 - (double)finite.Length / lines.Length);
    }

    private static double[] Published<T>(double[] line) where T : IFloatingPointIeee754<T>
    {
        T[] values = [.. line.Select(T.CreateTruncating)];
        T p = values[0] * values[3] + values[1] * values[4] + values[2] * values[5], q = values.Aggregate(T.Zero, (sum, value) => sum + value * value);
        T alpha = (p + p) / (q + T.Sqrt(q * q - (p + p) * (p + p)));
        return [.. values.Select((value, i) => double.CreateTruncating((value - alpha * values[(i + 3) % 6]) / (T.One - alpha * alpha)))];
    }

    private sealed record Worst(double Error, double Cosine, double ShareNotFinite)
    {
        public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Error:G3} | {Cosine:G3} | {ShareNotFinite:P1}");
    }
}
