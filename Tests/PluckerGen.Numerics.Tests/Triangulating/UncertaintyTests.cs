using MathNet.Numerics.LinearAlgebra;
using static PluckerGen.Numerics.Tests.Triangulating.Track;

namespace PluckerGen.Numerics.Tests.Triangulating;

/// <summary>The triangulated line's covariance and deviation.</summary>
public class UncertaintyTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(5e6)]
    public void TheCovarianceIsHowTheLineFollowsEachPixel(double distance)
    {
        Track track = Random(CamerasAt(Arc), new Random(1), noise: 0).Moved(At(0.1, 1, 0) * distance, 1);
        Vector<double> Nudged(int index, double by) => At((track with { Segments = [.. track.Segments.Select((value, i) => i == index ? value + by : value)] }).Fit().Line);
        Matrix<double> jacobian = CreateMatrix.DenseOfColumnVectors(Enumerable.Range(0, 16).Select(i => (Nudged(i, 0.05) - Nudged(i, -0.05)) / 0.1));
        Matrix<double> expected = jacobian.TransposeAndMultiply(jacobian);

        Fitted line = track.Fit();
        foreach (var (row, column, value) in expected.EnumerateIndexed())
        {
            Assert.Equal(value, line.Covariance[6 * row + column], 1e-4 * Math.Sqrt(expected[row, row] * expected[column, column]));
            Assert.Equal(line.Covariance[6 * column + row], line.Covariance[6 * row + column]);
        }

        Assert.Equal(Math.Sqrt(expected.SubMatrix(0, 3, 0, 3).Trace()), line.Fit.DirectionDeviation, 1e-6);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void TheCovarianceHasRankFourAndMatchesTheScatter(int views)
    {
        const double Noise = 0.3;
        var random = new Random(2);
        Track track = Watch(CamerasAt(Arc[..views]), At(-2, -2, 15), At(3, 2, 18));
        Fitted truth = track.Fit();
        var svd = CreateMatrix.Dense(6, 6, truth.Covariance).Svd();
        Assert.InRange(svd.S[4], 0, 1e-9 * svd.S[3]);

        // Whitened by the covariance, the errors should scatter by 1 along each axis, independently.
        Matrix<double> whiten = CreateMatrix.DenseOfRowVectors(Enumerable.Range(0, 4).Select(i => svd.VT.Row(i) / (Noise * Math.Sqrt(svd.S[i]))));
        Matrix<double> errors = CreateMatrix.DenseOfColumnVectors(
            Enumerable.Range(0, 4000).Select(_ => whiten * (At(track.WithNoise(Noise, random).Fit().Line) - At(truth.Line))).ToArray());
        Assert.All((errors.TransposeAndMultiply(errors) / errors.ColumnCount).EnumerateIndexed(), entry => Assert.Equal(entry.Item1 == entry.Item2 ? 1 : 0, entry.Item3, 0.08));
    }

    [Fact]
    public void AskingForTheCovarianceChangesNothingElse()
    {
        Track track = Random(CamerasAt(Arc), new Random(3));
        double[] line = new double[6];
        Assert.True(CompilerServices.Triangulation.TryFit<double>(track.CameraNumbers, track.Segments, line, out PluckerFit fit, []));
        Bits.Equal(track.Fit().Line, line);
        Assert.Equal(track.Fit().Fit, fit);
    }
}
