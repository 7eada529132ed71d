using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace PluckerGen.Numerics.Tests;

/// <summary>What a filter relies on: outputs that mean what statistics says, and that can be fed back for good.</summary>
public class CovarianceFilterTests
{
    private const int Samples = 10_000;
    private static readonly double[] Truth = [0.6, 0.8, 0, 4, -3, 12];

    [Theory]
    [InlineData(true, 6)]
    [InlineData(false, 5)]
    public void TheSquaredDistanceIsChiSquaredWithOneDegreeOfFreedom(bool isSingle, int rank)
    {
        double[] distances = [.. Corrections(isSingle, rank).Select(outcome => outcome.SquaredDistance).Order()];

        // Kolmogorov and Smirnov's statistic, which exceeds this bound once in a thousand.
        double statistic = distances.Select((distance, i) => Math.Abs(ChiSquared.CDF(1, distance) - (i + 0.5) / Samples)).Max();
        Assert.InRange(statistic, 0, 1.95 / Math.Sqrt(Samples));
    }

    [Theory]
    [InlineData(true, 5)]
    [InlineData(false, 6)]
    public void TheCorrectedCovarianceIsTheRealScatter(bool isSingle, int rank)
    {
        Outcome[] outcomes = Corrections(isSingle, rank);
        double[] claimed = outcomes[0].Covariance;
        for (int k = 0; k < 36; k++)
        {
            (int i, int j) = (k / 6, k % 6);
            double scatter = outcomes.Average(outcome => (outcome.Line[i] - Truth[i]) * (outcome.Line[j] - Truth[j]));

            // Four times the sampling error of a variance.
            Assert.Equal(claimed[k], scatter, 4 * Math.Sqrt(2.0 / Samples * claimed[7 * i] * claimed[7 * j]));
        }
    }

    [Theory]
    [InlineData(1e-5f, 6)]
    [InlineData(1e-8f, 4)]
    [InlineData(0, 6)]
    public void AFloatKalmanFilterFeedsItsResultsBackForTenThousandSteps(float processNoise, int measured)
    {
        const float Deviation = 0.01f;
        var random = new Random(measured);
        Matrix<float> identity = CreateMatrix.DenseIdentity<float>(6), covariance = Deviation * Deviation * identity;
        Vector<double> truth = CreateVector.DenseOfArray(Truth);
        Vector<float> line = (truth + Deviation * Gaussian(random, 6)).ToSingle();
        List<double> errors = [];
        for (int step = 0; step < 10_000; step++)
        {
            Matrix<double> motion = Motion(step);
            truth = motion * truth;
            line = motion.ToSingle() * line;
            covariance = motion.ToSingle() * covariance * motion.ToSingle().Transpose() + processNoise * identity;

            // The short form of the update, which loses symmetry and definiteness fastest.
            Matrix<float> seen = CreateMatrix.Dense(measured, 6, (i, j) => (i + step) % 6 == j ? 1f : 0);
            Vector<float> measurement = seen * truth.ToSingle() + (Deviation * Gaussian(random, measured)).ToSingle();
            Matrix<float> gain = covariance * seen.Transpose()
                * (seen * covariance * seen.Transpose() + Deviation * Deviation * CreateMatrix.DenseIdentity<float>(measured)).Inverse();
            float[] coordinates = [.. line + gain * (measurement - seen * line)], entries = ((identity - gain * seen) * covariance).ToRowMajorArray();

            Assert.Equal(0, PluckerCorrection.CorrectWithCovariances(coordinates, 3, entries, entries, []));
            (line, covariance) = (CreateVector.DenseOfArray(coordinates), CreateMatrix.Dense(6, 6, entries));
            errors.Add((line.ToDouble() - truth).L2Norm());
        }

        // Without process noise the constraint uses up the covariance, and the filter stops learning.
        double oneMeasurement = Deviation * Math.Sqrt(6);
        Assert.InRange(errors.Average(), 0, processNoise > 0 ? oneMeasurement / 2 : 10 * oneMeasurement);
    }

    /// <summary>A small turn about the z axis, and a step along it that sways back and forth.</summary>
    private static Matrix<double> Motion(int step)
    {
        (double sin, double cos) = Math.SinCos(0.01);
        double shift = 0.02 * Math.Cos(step / 50.0);
        Matrix<double> turn = CreateMatrix.DenseOfRowArrays<double>([cos, -sin, 0], [sin, cos, 0], [0, 0, 1]), motion = turn.DiagonalStack(turn);
        motion.SetSubMatrix(3, 0, CreateMatrix.DenseOfRowArrays<double>([0, -shift, 0], [shift, 0, 0], [0, 0, 0]) * turn);
        return motion;
    }

    private static Outcome[] Corrections(bool isSingle, int rank)
    {
        var random = new Random(rank);
        Matrix<double> factor = CreateMatrix.Dense(6, rank, (i, k) => (i < 3 ? 0.001 : 0.01) * (random.NextDouble() - 0.5 + (i == k ? 1 : 0)));
        double[] covariance = (factor * factor.Transpose()).ToRowMajorArray();
        var calls = CovarianceCalls.In(isSingle);
        return [.. Enumerable.Range(0, Samples).Select(_ => calls.Correct([.. CreateVector.DenseOfArray(Truth) + factor * Gaussian(random, rank)], covariance))];
    }

    private static Vector<double> Gaussian(Random random, int count) => CreateVector.Dense(count, _ => Normal.Sample(random, 0, 1));
}
