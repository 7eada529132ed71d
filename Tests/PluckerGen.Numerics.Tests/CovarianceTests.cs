using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace PluckerGen.Numerics.Tests;

public partial class CovarianceTests
{
    private const double Epsilon = 1.0 / (1L << 52);
    private static readonly MatrixBuilder<double> Build = Matrix<double>.Build;

    [Theory]
    [InlineData(2, 4, 0)]
    [InlineData(3, 6, 0)]
    [InlineData(3, 5, 0)]
    [InlineData(3, 3, 0)]
    [InlineData(3, 6, 5)]
    [InlineData(4, 8, 3)]
    public void NoSearchFindsAMoreLikelyLine(int n, int rank, int decadesOfDeviation)
    {
        var random = new Random(n + rank + decadesOfDeviation);
        for (int trial = 0; trial < 12; trial++)
        {
            double[] line = [.. Enumerable.Range(0, 2 * n).Select(_ => random.NextDouble() - 0.5)];
            double[] deviations = [.. line.Select(_ => Math.Pow(10, -decadesOfDeviation * random.NextDouble()))];
            Matrix<double> factor = Build.Dense(2 * n, rank, (row, _) => deviations[row] * (random.NextDouble() - 0.5));
            double searched = BruteForce.ShortestMove(line, factor, random);
            if (double.IsFinite(searched))
            {
                double[] result = Corrected(line, factor * factor.Transpose());
                var move = CreateVector.DenseOfEnumerable(result.Zip(line, (x, a) => x - a));
                var z = factor.QR().Solve(move);

                Bits.AtMost(256 * Epsilon, ExactLine.Of(result).Cosine, "The cosine", line);
                Bits.AtMost(1e-9, (factor * z - move).L2Norm(), "The part of the move that the covariance forbids", line);
                Bits.AtMost(searched * (1 + 1e-7), z.L2Norm(), "The move", line);
            }
        }
    }

    [Theory]
    [InlineData(2, 1, 1)]
    [InlineData(3, 1, 1e-200)]
    [InlineData(3, 0.01, 1e200)]
    [InlineData(3, 1e14, 1)]
    [InlineData(7, 5, 3)]
    [InlineData(64, 0.3, 1)]
    public void ADiagonalCovarianceIsAWeightAtAnyScale(int n, double weight, double scale)
    {
        var inputs = new Inputs(LineType.Named($"LmpcDouble{n}"), n);
        for (int trial = 0; trial < 200 / n; trial++)
        {
            double[] line = inputs.Ordinary(), result = Corrected(line, Build.DenseDiagonal(2 * n, 2 * n, i => i < n ? scale : scale / weight));
            ExactLine input = ExactLine.Of(line).Weighted(weight);
            Bits.AtMost(64 * Epsilon * input.Condition, input.ErrorPerHalf(ExactLine.Of(result).Weighted(weight), input.Nearest()), "The error", line);
        }
    }

    [Fact]
    public void TheIdentityAgreesWithPlainCorrectionOnHardInput()
    {
        foreach (double[] line in new Inputs(LineType.Named("LmpcDouble3"), 1).Hard())
        {
            ExactLine input = ExactLine.Of(line), result = ExactLine.Of(Corrected(line, Build.DenseIdentity(6)));
            Bits.AtMost(256 * Epsilon, result.Cosine, "The cosine", line);
            Bits.AtMost(64 * Epsilon, input.Relative(result, input) - input.Relative(input.Nearest(), input), "The extra distance", line);
        }
    }

    [Fact]
    public void AHalfWithoutVarianceKeepsItsBits()
    {
        double[] line = [0.1, -0.0, 0.3, 4, 5, 6], result = Corrected(line, Build.DenseDiagonal(6, 6, i => i < 3 ? 0 : 1));

        Bits.Equal(line[..3], result[..3]);
        Assert.InRange(ExactLine.Of(line).ErrorPerHalf(ExactLine.Of(result), ExactLine.Of(line).WithDirectionKept()), 0, 8 * Epsilon);
    }

    [Fact]
    public void WithNoInteriorRootATieIsBrokenAsWithoutACovariance() =>
        Assert.Equal([1, 2, 3, 0, 0, 0], Corrected([1, 2, 3, 1, 2, 3], Build.DenseIdentity(6)), (x, y) => Math.Abs(x - y) < 1e-14);

    [Fact]
    public void AValidLineStaysEvenIfItCannotMove() => Bits.Equal([1, 2, 3, 3, 0, -1], Corrected([1, 2, 3, 3, 0, -1], Build.Dense(6, 6)));

    [Fact]
    public void OfALineThatIsNotFiniteOnlyTheCovariancesLengthIsChecked()
    {
        double[] line = [1, double.NaN, 3, 4, 5, 6];

        Bits.Equal(line, Corrected(line, Build.Dense(6, 6, double.NaN)));
        AssertRefused(line, Build.DenseIdentity(5));
    }

    [Fact]
    public void WhatIsNoCovarianceIsRefused()
    {
        double[] line = [1, 2, 3, 4, 5, 6];

        AssertRefused(line, Build.DenseIdentity(7));
        AssertRefused(line, Build.DenseDiagonal(6, 6, i => i == 2 ? double.PositiveInfinity : 1));
        AssertRefused(line, Build.DenseDiagonal(6, 6, i => i == 2 ? -0.001 : 1));
        AssertRefused(line, Build.Dense(6, 6, (i, j) => i == j ? 1 : i < j ? 0.1 : 0));
        AssertRefused(line, Build.Dense(6, 6, (i, j) => i == j ? 1 : i + j == 5 ? 2 : 0));
        Assert.Equal("direction", Assert.Throws<ArgumentException>(() => Corrected(new double[130], Build.DenseIdentity(130))).ParamName);
    }

    [Fact]
    public void ACovarianceThatReachesNoValidLineIsRefused()
    {
        AssertRefused([1, 2, 3, 4, 5, 6], Build.Dense(6, 6));
        AssertRefused([1, 0, 0, 1, 0, 0], Build.DenseDiagonal(6, 6, i => i == 1 ? 1 : 0));
        AssertRefused([1, 0, 0, 1, 0, 0], Build.Dense(6, 6, (i, j) => i % 3 == 1 && j % 3 == 1 ? 1 : 0));
    }

    [Fact]
    public void GeneratedFloatCodeAgreesWithDoubleAndAllocatesNothing()
    {
        Matrix<double> covariance = Build.Dense(6, 6, (i, j) => 1 + Math.Min(i, j));
        float[] entries = [.. covariance.ToRowMajorArray().Select(entry => (float)entry)];
        Ray ray = new(new(1, 2, 3), new(4, 5, 6)), result = ray.Corrected(entries);

        long before = GC.GetAllocatedBytesForCurrentThread();
        _ = ray.Corrected(entries);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        ExactLine expected = ExactLine.Of(Corrected([1, 2, 3, 4, 5, 6], covariance));
        double[] found = [result.D.X, result.D.Y, result.D.Z, result.M.X, result.M.Y, result.M.Z];
        Bits.AtMost(Math.ScaleB(16, -23), expected.Relative(ExactLine.Of(found), expected), "The error", found);
    }

    private static double[] Corrected(double[] line, Matrix<double> covariance)
    {
        double[] result = [.. line];
        PluckerCorrection.Correct(result.AsSpan(0, line.Length / 2), result.AsSpan(line.Length / 2), covariance.ToRowMajorArray());
        return result;
    }

    private static void AssertRefused(double[] line, Matrix<double> covariance)
    {
        double[] copy = [.. line];
        var error = Assert.Throws<ArgumentException>(() => PluckerCorrection.Correct(copy.AsSpan(0, 3), copy.AsSpan(3), covariance.ToRowMajorArray()));
        Assert.Equal("covariance", error.ParamName);
        Bits.Equal(line, copy);
    }

    [Plucker(Method = CorrectionMethod.Bs)]
    private partial record struct Ray(Vector3 D, Vector3 M);
}
