using static PluckerGen.Numerics.Tests.Fixtures.CovarianceCalls;

namespace PluckerGen.Numerics.Tests;

/// <summary>Variances many orders apart in one matrix: exact, ordinary and unknown coordinates.</summary>
public class CovarianceScaleTests
{
    private static readonly double[] Line = [0.6, 0.8, 0, 0.8, -0.5, 1];

    [Theory]
    [InlineData(0)]
    [InlineData(1e-4)]
    public void TheLargestFloatVarianceStaysFinite(double directionVariance)
    {
        double[] covariance = Diagonal(directionVariance, directionVariance, directionVariance, float.MaxValue, float.MaxValue, float.MaxValue);

        Assert.Equal(float.MaxValue, In(isSingle: true).Correct(Line, covariance).Covariance[35]);
        Assert.All(In(isSingle: true).Batch([.. Enumerable.Repeat(Line, 4)], [.. Enumerable.Repeat(covariance, 4)], 128, inPlace: true).Outcomes,
            outcome => Assert.Equal(float.MaxValue, outcome.Covariance[35]));
    }

    [Theory]
    [InlineData(1e280)]
    [InlineData(1e300)]
    [InlineData(double.MaxValue)]
    public void AnUnknownCoordinateThatCannotHelpChangesNothing(double huge)
    {
        Outcome first = In(isSingle: false).Correct(Line, Diagonal(0, 0, 0, 1e-4, 1e-4, huge));
        Outcome second = In(isSingle: false).Correct([1, 1, 0, 1, 0, 0], Diagonal(1, 1, huge, 1, 0, 0));

        Assert.Equal([0.6, 0.8, 0, 0.752, -0.564, 1, 64], [.. first.Line, first.SquaredDistance], Within(1e-12));
        Assert.Equal(1, second.SquaredDistance, 1e-12);
        Assert.Equal(0, second.Line[0] * second.Line[3], 1e-12);
        Bits.Equal([0, 0], second.Line[4..]);
    }

    [Fact]
    public void ARepairKeepsSmallVariancesBesideLargeOnes()
    {
        Outcome result = In(isSingle: true).Correct([1, 0, 0, 200, 0, 200_000], Linked(Diagonal(1e-6, 1e-6, 1e-6, 1e4, 1e4, 1e4), 3, 4, 1.001e4));

        // gᵀCg is 4·10⁴ from the direction and 10⁴ from the moment, and a·b is 200.
        Assert.Equal(0.8, result.SquaredDistance, 1e-3);
        Assert.Equal([1e-6, 1e-6, 2e-7], [result.Covariance[0], result.Covariance[7], result.Covariance[14]], Within(1e-9));
    }

    [Fact]
    public void AnExactCoordinateKeepsItsBitsWhenTheRestOfItsHalfCancels()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 500; trial++)
        {
            double[] line = [0.6, 0.8, 0, 1e-3 * random.NextDouble(), Math.Pow(10, -4 - 20 * random.NextDouble()), 0];

            double[] result = In(isSingle: false).Correct(line, Diagonal(1e-6, 1e-6, 1e-6, 1e-6, 0, 0)).Line;

            Bits.Equal(line[4..], result[4..]);
            Bits.AtMost(Math.ScaleB(256, -52), ExactLine.Of(result).Cosine, "The cosine", line);
        }
    }

    [Fact]
    public void AResultThatIsPassedBackKeepsItsVariances()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 2000; trial++)
        {
            double[] line = [.. Line.Select(value => value + 0.1 * random.NextDouble())];
            Outcome first = In(isSingle: false).Correct(line, Diagonal([.. Line.Select(_ => Math.Pow(10, 2 - 16 * random.NextDouble()))]));
            double[] second = In(isSingle: false).Correct(first.Line, first.Covariance).Covariance;

            Assert.All(Enumerable.Range(0, 6), i => Assert.Equal(first.Covariance[7 * i], second[7 * i], 1e-6 * first.Covariance[7 * i]));
        }
    }

    private static Func<double, double, bool> Within(double tolerance) => (x, y) => Math.Abs(x - y) <= tolerance;
}
