using System.Globalization;
using MathNet.Numerics.LinearAlgebra;
using static PluckerGen.Numerics.Tests.Fixtures.CovarianceCalls;

namespace PluckerGen.Numerics.Tests;

/// <summary>Where rounding ends and a fault begins, and what the user is told.</summary>
public class CovarianceRefusalTests
{
    private static readonly double[] Line = [0.6, 0.8, 0.02, 0.9, -0.6, 2];

    public static TheoryData<bool> Scalars { get; } = [true, false];

    [Theory]
    [InlineData(true, 4)]
    [InlineData(true, 6)]
    [InlineData(false, 4)]
    [InlineData(false, 6)]
    [InlineData(false, 8)]
    public void APrintedSingularCovarianceIsRepairedAndStillDoesItsJob(bool isSingle, int digits)
    {
        CovarianceCalls calls = In(isSingle);
        var random = new Random(digits);
        for (int trial = 0; trial < 400; trial++)
        {
            var known = KnownEstimate.Draw(random, 3, 5 - trial % 2, 0.05).Scaled(random.Next(-10, 11), 0);
            double[] printed = [.. known.Covariance.Select(entry => double.Parse((entry / 7).ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture))];

            Outcome result = calls.Correct(known.Line, printed);

            ExactLine answer = ExactLine.Of(known.Answer.Line);
            Bits.AtMost(100 * Math.Pow(10, -digits), answer.ErrorPerHalf(ExactLine.Of(result.Line), answer), "The error", known.Line);
            Bits.Equal(result.Line, calls.Correct(result.Line, result.Covariance).Line);
        }
    }

    [Theory]
    [MemberData(nameof(Scalars))]
    public void OnePercentOfTheCorrelationMatrixIsRoundingAndMoreIsNot(bool isSingle)
    {
        double[] deviations = [0.1, 0.2, 0.3, 1, 2, 3];
        double[] Scaled(Func<int, int, double> correlation) => [.. Enumerable.Range(0, 36).Select(k => deviations[k / 6] * deviations[k % 6] * correlation(k / 6, k % 6))];
        double[] Skewed(double by) => Scaled((i, j) => i == j ? 1 : (i, j) == (1, 4) ? by : 0);

        // Equal correlations of −r leave the eigenvalue 1 − 5r.
        double[] WithEigenvalue(double least) => Scaled((i, j) => i == j ? 1 : (least - 1) / 5);

        Assert.Equal(In(isSingle).Correct(Line, Scaled((i, j) => i == j ? 1 : i + j == 5 && i * j == 4 ? 0.005 : 0)).Line, In(isSingle).Correct(Line, Skewed(0.01)).Line, Near);
        AssertRefused(isSingle, Skewed(0.011), "not symmetric", "(1, 4)", "(4, 1) is 0");
        double[] repaired = In(isSingle).Correct(Line, WithEigenvalue(-0.01)).Covariance;
        Assert.InRange(CreateMatrix.Dense(6, 6, (i, j) => repaired[6 * i + j] / deviations[i] / deviations[j]).Evd().EigenValues.Min(value => value.Real), -1e-6, 1e-6);
        AssertRefused(isSingle, WithEigenvalue(-0.011), "eigenvalue of -0.011");
    }

    [Theory]
    [MemberData(nameof(Scalars))]
    public void NoHugeVarianceHidesAFault(bool isSingle)
    {
        int[][] unknowns = [[2], [5], [2, 5], [2, 3, 4], [3, 4, 5], [2, 3, 4, 5]];
        foreach (double huge in new[] { 1e3, 99999, 1e12, 1e30, isSingle ? float.MaxValue : double.MaxValue })
        {
            foreach ((int[] unknown, double variance) in unknowns.SelectMany(unknown => new[] { (unknown, 1e-6), (unknown, 1.0) }))
            {
                double[] With(int entry, int mirrored, double value)
                {
                    double[] covariance = Diagonal([.. Enumerable.Range(0, 6).Select(i => unknown.Contains(i) ? huge : variance)]);
                    covariance[entry] = covariance[mirrored] = value;
                    return covariance;
                }

                AssertRefused(isSingle, With(7, 7, -1), "(1, 1) is -1,");
                AssertRefused(isSingle, With(1, 6, 7 * variance), "(0, 1) is 7", "correlation of 7");
                AssertRefused(isSingle, With(1, 1, variance / 2), "not symmetric", "(0, 1)");
                if (unknown.Length <= 3 || huge > 1e7)
                {
                    AssertRefused(isSingle, With(7, 7, -variance / 2), "(1, 1) is -");
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Scalars))]
    public void ExactCoordinatesDoNotHelpAHugeVarianceToHideAFault(bool isSingle)
    {
        foreach (double huge in new[] { 99999, 1e12, 1e30, float.MaxValue })
        {
            AssertRefused(isSingle, Linked(Diagonal(0, 0, 0, 1, 1, huge), 3, 4, 7), "(3, 4) is 7");
            AssertRefused(isSingle, Linked(Diagonal(0, 0, 0, 1e-4, 1e-4, huge), 3, 4, 7e-4), "correlation of 7");
            AssertRefused(isSingle, Diagonal(0, 0, 0, 1, -1000, huge), "(4, 4) is -1000");
            AssertRefused(isSingle, Diagonal(0, 0, -2, huge, huge, huge), "(2, 2) is -2");
            AssertRefused(isSingle, Diagonal(huge, huge, -0.25, huge, huge, huge), "(2, 2) is -0.25");
            AssertRefused(isSingle, Diagonal(1, -2, huge, huge, huge, huge), "(1, 1) is -2");
        }
    }

    [Theory]
    [MemberData(nameof(Scalars))]
    public void ARealButUnrelatedVarianceHidesNoCorrelation(bool isSingle)
    {
        foreach ((double small, double large) in new[] { (1e-6, 25.0), (1, 1e6), (1, 1e8), (1, 1e30) })
        {
            double[] covariance = Linked(Diagonal(small, small, small, large, large, large), 3, 4, large / 2);
            AssertRefused(isSingle, Linked(covariance, 0, 1, 7 * small), "(0, 1)", "correlation of 7");
        }
    }

    [Theory]
    [MemberData(nameof(Scalars))]
    public void AVarianceThatCancelledIsZeroInAnyUnit(bool isSingle)
    {
        CovarianceCalls calls = In(isSingle);
        double left = calls.Epsilon;
        double[][] cases = [[1, 1e-20, -1e-20, 1, 1, 1], [1, 1, -left, 1, 1, left], [-left, left, -left, 1, 1, 1], [1e-4, 1e-4, 0, 1, 1, -left]];
        foreach ((double[] variances, double unit) in cases.SelectMany(variances => new[] { (variances, 1e-12), (variances, 1), (variances, 1e4) }))
        {
            // Cancellation comes with correlation: a half of large variances that stands alone would read as unknown.
            double[] covariance = Diagonal([.. variances.Select(variance => unit * variance)]);
            covariance[22] = covariance[27] = variances[0] < 0 ? unit / 2 : 0;

            Assert.Equal(calls.Correct(Line, [.. covariance.Select(entry => Math.Max(0, entry))]).Line, calls.Correct(Line, covariance).Line, Near);
        }
    }

    [Theory]
    [MemberData(nameof(Scalars))]
    public void EachMessageSaysWhatIsWrongAndWhatToDo(bool isSingle)
    {
        double[] notFinite = Diagonal(1, 1, 1, 1, 1, 1);
        notFinite[17] = double.NaN;

        AssertRefused(isSingle, notFinite, "(2, 5) is NaN", "large variance");
        AssertRefused(isSingle, Diagonal(1, 1, 1, -0.25, 1, 1), "(3, 3) is -0.25", "large variance");
        AssertRefused(isSingle, new double[36], "all zero", "without a covariance");
    }

    private static bool Near(double x, double y) => Math.Abs(x - y) < 1e-5;

    private static void AssertRefused(bool isSingle, double[] covariance, params string[] words)
    {
        string message = Assert.Throws<ArgumentException>(nameof(covariance), () => In(isSingle).Correct(Line, covariance)).Message;
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
    }
}
