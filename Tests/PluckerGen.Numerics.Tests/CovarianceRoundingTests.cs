using MathNet.Numerics.LinearAlgebra;

namespace PluckerGen.Numerics.Tests;

/// <summary>Covariances as calculations leave them: rounding is forgiven, and is not mistaken for freedom to move.</summary>
public class CovarianceRoundingTests
{
    private static readonly MatrixBuilder<double> Build = Matrix<double>.Build;
    private static readonly double[] Line = [1, 2, 3, 4, 5, 6];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AMomentThatMayOnlyMoveAcrossAFixedDirectionCannotBeRepaired(bool isSingle)
    {
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            var direction = CreateVector.Dense(3, _ => random.NextDouble() + 0.3).Normalize(2);
            Matrix<double> across = Build.DenseIdentity(3) - direction.OuterProduct(direction);
            double[] line = [.. direction, .. across * CreateVector.Dense(3, _ => random.NextDouble()) + 0.01 * direction];

            Assert.Throws<ArgumentException>("covariance", () => Corrected(isSingle, line, Build.Dense(3, 3).DiagonalStack(across)));
        }
    }

    [Theory]
    [InlineData(true, 1e-4)]
    [InlineData(false, 1e-9)]
    public void AFiltersDriftFromSymmetryIsAveragedAway(bool isSingle, double drift)
    {
        Matrix<double> symmetric = Build.Dense(6, 6, (i, j) => 1 + Math.Min(i, j)), skew = Build.Dense(6, 6, (i, j) => drift * Math.Sign(i - j));

        Assert.Equal(Corrected(isSingle, Line, symmetric), Corrected(isSingle, Line, symmetric + skew), (x, y) => Math.Abs(x - y) < drift / 10);
    }

    [Theory]
    [InlineData(-1e-6, 0, 0)]
    [InlineData(1e-6, 5e-7, 0)]
    [InlineData(1e-6, 1e-5, 1e-5)]
    public void AFaultInTheSmallerHalfIsNotHiddenByTheLarger(double variance, double upper, double lower)
    {
        Matrix<double> covariance = Build.DenseDiagonal(6, 6, i => i < 3 ? 1e-6 : 1e6);
        (covariance[0, 0], covariance[0, 1], covariance[1, 0]) = (variance, upper, lower);

        Assert.Throws<ArgumentException>("covariance", () => Corrected(isSingle: false, Line, covariance));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ARoundedProductOfAnyRankAndScaleIsAccepted(bool isSingle)
    {
        var random = new Random(2);
        for (int trial = 0; trial < 3000; trial++)
        {
            double[] deviations = [.. Line.Select(_ => Math.Pow(10, -(trial % 3) * 4 * random.NextDouble()))];
            Matrix<double> factor = Build.Dense(6, 4 + trial / 3 % 3, (row, _) => deviations[row] * (random.NextDouble() - 0.5));

            double[] result = Corrected(isSingle, Line, factor * factor.Transpose());

            Bits.AtMost(Math.ScaleB(256, isSingle ? -23 : -52), ExactLine.Of(result).Cosine, "The cosine", result);
        }
    }

    [Theory]
    [InlineData(3, 300)]
    [InlineData(16, 20)]
    [InlineData(64, 3)]
    public void FloatKeepsItsDigitsUnderADenseCovariance(int n, int trials)
    {
        var random = new Random(n);
        for (int trial = 0; trial < trials; trial++)
        {
            double[] line = [.. Enumerable.Range(0, 2 * n).Select(_ => random.NextSingle() - 0.3f)];
            Matrix<double> factor = Build.Dense(2 * n, 4 * n, (_, _) => random.NextDouble() - 0.5), covariance = (factor * factor.Transpose()).ToSingle().ToDouble();
            ExactLine expected = ExactLine.Of(Corrected(isSingle: false, line, covariance));

            Bits.AtMost(Math.ScaleB(64, -23), expected.Relative(ExactLine.Of(Corrected(isSingle: true, line, covariance)), expected), "The error", line);
        }
    }

    private static double[] Corrected(bool isSingle, double[] line, Matrix<double> covariance)
    {
        int n = line.Length / 2;
        if (isSingle)
        {
            float[] singles = [.. line.Select(value => (float)value)];
            PluckerCorrection.Correct(singles.AsSpan(0, n), singles.AsSpan(n), covariance.ToSingle().ToRowMajorArray());
            return [.. singles];
        }

        double[] result = [.. line];
        PluckerCorrection.Correct(result.AsSpan(0, n), result.AsSpan(n), covariance.ToRowMajorArray());
        return result;
    }
}
