using MathNet.Numerics.LinearAlgebra;
using static PluckerGen.Numerics.Tests.Triangulating.Track;

namespace PluckerGen.Numerics.Tests.Triangulating;

/// <summary>The triangulated line is the one of least pixel error, however the scene is described.</summary>
public class AccuracyTests
{
    private const double Epsilon = 2.3e-16, SingleEpsilon = 1.2e-7;

    private static readonly Dictionary<string, Matrix<double>[]> Rigs = new()
    {
        ["arc"] = CamerasAt(Arc),
        ["two views"] = CamerasAt([[0, 0, 0], [0, 2, 0]]),
        ["rail"] = CamerasAt([[0, 0, 0], [2e-4, 0.7, 0], [0, 1.4, 0]], turn: 0),
        ["car"] = CamerasAt(Enumerable.Range(0, 7).Select(i => new[] { 0.01 * Math.Sin(i), 6, i })),
        ["a tripod and one other view"] = CamerasAt(Enumerable.Range(0, 37).Select(i => new double[] { 0, i == 11 ? 3 : 0, 0 })),
        ["affine"] = [.. Enumerable.Range(0, 3).Select(Affine)],
        ["affine and perspective"] = [Affine(0), .. CamerasAt(Arc), Affine(1)],
    };

    public static TheoryData<string> RigNames => [.. Rigs.Keys];

    [Theory]
    [MemberData(nameof(RigNames))]
    public void ItIsTheMinimumThatAnotherSolverFinds(string rig)
    {
        var random = new Random(1);
        for (int i = 0; i < 8; i++)
        {
            Track track = Random(Rigs[rig], random);
            Fitted line = track.Fit();
            var (from, to) = track.Minimum();

            line.AssertIsValid(Epsilon);
            Assert.InRange(line.DistanceTo(from) + line.DistanceTo(to), 0, 1e-4);
            Assert.Equal(track.PixelError(from, to), line.Fit.PixelError, 1e-8);
            Assert.True(line.Direction * (to - from) > 0);
        }
    }

    [Theory]
    [MemberData(nameof(RigNames))]
    public void ExactSegmentsGiveTheExactLine(string rig)
    {
        Track track = Random(Rigs[rig], new Random(2), noise: 0);
        Fitted line = track.Fit();
        Assert.InRange(line.DistanceTo(track.From) + line.DistanceTo(track.To) + line.Fit.PixelError, 0, 1e-11);
    }

    [Theory]
    [InlineData(0, 1e-100, 1e-11)]
    [InlineData(0, 1e100, 1e-11)]
    [InlineData(5e6, 1, 1e-6)]
    [InlineData(5e6, 1000, 1e-6)]
    public void TheWorldsOriginAndUnitDoNotMatter(double distance, double unit, double tolerance)
    {
        var random = new Random(3);
        foreach (Track track in Rigs.Values.Select(cameras => Random(cameras, random)))
        {
            var shift = At(0.1, 1, 2e-5) * distance;
            Fitted line = track.Fit(), moved = track.Moved(shift, unit).Fit();

            moved.AssertIsValid(Epsilon);
            Assert.All([track.From, track.To], end => Assert.InRange(moved.DistanceTo((line.Nearest(end) + shift) * unit) / unit, 0, tolerance));
            Assert.Equal(line.Fit.PixelError, moved.Fit.PixelError, tolerance);
            Assert.Equal(line.Fit.DirectionDeviation, moved.Fit.DirectionDeviation, tolerance);
        }
    }

    [Fact]
    public void EachCamerasScaleAndSignDoNotMatter()
    {
        Track track = Random(Rigs["arc"], new Random(4));
        Track scaled = track with { Cameras = [.. track.Cameras.Zip([-1e200, 3e-200, -1, 7], (camera, scale) => camera * scale)] };
        Assert.All(track.Fit().Numbers.Zip(scaled.Fit().Numbers), pair => Assert.Equal(pair.First, pair.Second, 1e-11));
    }

    [Fact]
    public void OnlyTheFirstSegmentSetsTheDirection()
    {
        Track track = Random(Rigs["arc"], new Random(5));
        for (int view = 0; view < 4; view++)
        {
            double[] s = track.Segments;
            int at = 4 * view;
            Fitted flipped = (track with { Segments = [.. s[..at], s[at + 2], s[at + 3], s[at], s[at + 1], .. s[(at + 4)..]] }).Fit();
            Assert.Equal(view == 0 ? -1 : 1, flipped.Direction * track.Fit().Direction, 1e-12);
        }
    }

    [Fact]
    public void TheDirectionHoldsForASegmentThatPointsAtTheImagesCorner()
    {
        // The segment and the line's image pass the pixel (0, 0) on either side, so their third coordinates differ in sign.
        var random = new Random(10);
        Track exact = Watch(Rigs["arc"], At(-5, 0, 14), At(-3.8, 14.0 * 40 / 760, 14));
        for (int i = 0; i < 50; i++)
        {
            Assert.True(exact.WithNoise(0.5, random).Fit().Direction * (exact.To - exact.From) > 0);
        }
    }

    [Fact]
    public void ALineThroughTheOriginIsValid()
    {
        var random = new Random(6);
        for (int i = 0; i < 100; i++)
        {
            Track track = Random(Rigs["arc"], random, noise: 0);
            track = track.Moved(-track.From, 1);
            track.Fit().AssertIsValid(Epsilon);
            track.FitInSingle().AssertIsValid(SingleEpsilon);
            track.Moved(At(0, 0, 0), 1e-34).FitInSingle().AssertIsValid(SingleEpsilon);
            Assert.InRange(track.Fit().Moment.L2Norm(), 0, 1e-12);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e4)]
    public void SinglePrecisionOnlyRoundsTheResult(double distance)
    {
        var random = new Random(7);
        foreach (Track track in Rigs.Values.Select(cameras => Random(cameras, random).Moved(At(1, -0.5, 0.1) * distance, 1)))
        {
            Fitted single = track.FitInSingle();
            Fitted widened = Fitted.Of<double>([.. track.CameraNumbers.Select(value => (double)(float)value)], [.. track.Segments.Select(value => (double)(float)value)]);

            single.AssertIsValid(SingleEpsilon);
            Assert.Equal(widened.Line.Select(value => (double)(float)value), single.Line);
            Assert.Equal(widened.Fit, single.Fit);
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(8)]
    public void ALineAlongTheCamerasPathDoesNotSlideIntoACentre(int views)
    {
        var random = new Random(8);
        Matrix<double>[] cameras = CamerasAt(Enumerable.Range(0, views).Select(i => new[] { i, 0.03 * Math.Sin(2 * i), 0.05 * Math.Cos(2 * i) }));
        for (int i = 0; i < 300; i++)
        {
            var from = At(12 * random.NextDouble() - 6, 6 * random.NextDouble() - 3, 17);
            Track track = Watch(cameras, from, from + At(1, 0.1 * random.NextDouble(), 0.1 * random.NextDouble())).WithNoise(0.5, random);
            Fitted line = track.Fit();

            line.AssertIsValid(Epsilon);
            Assert.Equal(track.PixelError(line), line.Fit.PixelError, 1e-5);
            Assert.InRange(line.Fit.PixelError, 0, 1.2 * track.PixelError(track.From, track.To));
        }
    }

    [Fact]
    public void AMismatchShowsInTheError()
    {
        var random = new Random(9);
        for (int i = 0; i < 100; i++)
        {
            Track track = Random(Rigs["arc"], random);
            track.Segments[5] += 200;
            track.Segments[7] -= 100;
            Fitted line = track.Fit();

            Assert.Equal(track.PixelError(line), line.Fit.PixelError, 1e-5);
            Assert.InRange(line.Fit.PixelError, 3, track.PixelError(track.From, track.To));
        }
    }

    private static Matrix<double> Affine(int view)
    {
        var (sin, cos) = Math.SinCos(0.5 * view + 0.1);
        return CreateMatrix.DenseOfRowArrays<double>([40, 0, 3 * view, 600], [0, 45 * cos, 45 * sin, 100], [0, 0, 0, 1]);
    }
}
