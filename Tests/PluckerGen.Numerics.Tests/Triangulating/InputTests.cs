using MathNet.Numerics.LinearAlgebra;
using static PluckerGen.Numerics.Tests.Triangulating.Track;

namespace PluckerGen.Numerics.Tests.Triangulating;

/// <summary>Views that triangulation leaves out, scenes that it refuses, and its arguments.</summary>
public class InputTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(45)]
    public void UnusableViewsChangeNoBit(int views)
    {
        Track track = Random(Spiral(views), new Random(1));
        double[] camera = track.CameraNumbers[..12];
        (double[] Camera, double[] Segment)[] unusable =
        [
            (camera, [5, 6, 5, 6]), (camera, [1, double.NaN, 3, 4]), (camera, [double.PositiveInfinity, 2, double.PositiveInfinity, 4]),
            ([.. camera[..11], double.NaN], [1, 2, 3, 4]), ([double.NegativeInfinity, .. camera[1..]], [1, 2, 3, 4]), (new double[12], [1, 2, 3, 4]),
        ];

        double[] cameras = [.. track.CameraNumbers.Chunk(12).SelectMany((good, i) => unusable[i % 6].Camera.Concat(good)), .. unusable.SelectMany(bad => bad.Camera)];
        double[] segments = [.. track.Segments.Chunk(4).SelectMany((good, i) => unusable[i % 6].Segment.Concat(good)), .. unusable.SelectMany(bad => bad.Segment)];
        Assert.True(track.Fit().IsFound);
        Bits.Equal(track.Fit().Numbers, Fitted.Of(cameras, segments).Numbers);
    }

    [Fact]
    public void FewerThanTwoUsableViewsAreRefused()
    {
        Track track = Random(Spiral(2), new Random(2));
        Fitted.Of<double>([], []).AssertIsRefused();
        Fitted.Of(track.CameraNumbers[..12], track.Segments[..4]).AssertIsRefused();
        Fitted.Of(track.CameraNumbers, [.. track.Segments[..4], 1, 2, 1, 2]).AssertIsRefused();
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(5e6)]
    public void CamerasThatOnlyTurnAreRefused(double distance)
    {
        var random = new Random(3);
        for (int i = 0; i < 100; i++)
        {
            var centre = At(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5) * distance;
            Track track = Random(CamerasAt(Enumerable.Repeat(new double[3], 2 + i % 40), turn: 0.6), random).Moved(centre, 1);
            track.Fit().AssertIsRefused();
            track.FitInSingle().AssertIsRefused();
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5e6)]
    public void ALineInThePlaneOfTheCentresIsRefused(double distance)
    {
        var random = new Random(4);
        for (int i = 0; i < 100; i++)
        {
            Vector<double> origin = At(0.1, 1, 0) * distance, along = At(1, 0.3, 0.1), ahead = At(random.NextDouble(), random.NextDouble(), 17);
            Matrix<double>[] cameras = CamerasAt(Enumerable.Range(0, 2 + i % 5).Select(k => (origin + k * along + k % 2 * 0.05 * ahead).ToArray()));
            Track track = Watch(cameras, origin + ahead, origin + 1.1 * ahead + (0.5 + 3 * random.NextDouble()) * along);
            track.Fit().AssertIsRefused();
            track.FitInSingle().AssertIsRefused();
        }
    }

    [Fact]
    public void ALineAtInfinityIsRefused()
    {
        Matrix<double>[] cameras = CamerasAt(Arc, turn: 0);
        new Track(cameras, [.. cameras.SelectMany(_ => new double[] { 10, 20, 300, 400 })], At(), At()).Fit().AssertIsRefused();
    }

    [Theory]
    [InlineData(100)]
    [InlineData(500)]
    public void PlanesThatMeetInACentreAreRefusedWhicheverSegmentIsLonger(double length)
    {
        // The first segment points at (600, 400), where its camera sees the other.
        Matrix<double>[] cameras = CamerasAt([[0.1, 0.2, 0.3], [0.1, 0.2, 1.3]], turn: 0);
        new Track(cameras, [700, 500, 900, 700, 100, 50, 100 + length, 70], At(), At()).Fit().AssertIsRefused();
    }

    [Fact]
    public void AWildNumberGivesAValidLineOrNone()
    {
        Track track = Random(Spiral(6), new Random(8));
        foreach (double wild in new[] { 1e-310, 1e-160, 1e30, -1e160, 1e308 })
        {
            for (int i = 0; i < 16 * 6; i++)
            {
                double[] numbers = [.. track.CameraNumbers, .. track.Segments];
                numbers[i] = wild;
                Fitted line = Fitted.Of(numbers[..72], numbers[72..]);
                if (line.IsFound)
                {
                    line.AssertIsValid(2.3e-16);
                    Assert.True(line.Fit is { PixelError: >= 0, DirectionDeviation: >= 0 });
                }
                else
                {
                    line.AssertIsRefused();
                }
            }
        }
    }

    [Fact]
    public void ATinyBaselineIsFoundAndShowsInTheDeviation()
    {
        Track track = Random(CamerasAt([[3, 1, -2], [3, 1 + 1e-7, -2]]), new Random(5), noise: 0);
        Fitted line = track.Fit();
        Assert.InRange(line.DistanceTo(track.From), 0, 1e-5);
        Assert.InRange(line.Fit.DirectionDeviation, 1e3, 1e9);
        track.FitInSingle().AssertIsRefused();
    }

    [Fact]
    public void OneTinySegmentDoesNotHideTheOthers()
    {
        Track track = Random(CamerasAt(Arc), new Random(6), noise: 0);
        (track.Segments[2], track.Segments[3]) = (track.Segments[0] + 1e-4, track.Segments[1] + 1e-4);
        Fitted line = track.FitInSingle();
        Assert.True(line.IsFound);
        Assert.InRange(line.DistanceTo(track.From) + line.DistanceTo(track.To), 0, 1e-4);
    }

    [Fact]
    public void ManyViewsNeedNoMemory()
    {
        Track track = Random(Spiral(50), new Random(7));
        double[] cameras = [.. Enumerable.Repeat(track.CameraNumbers, 400).SelectMany(numbers => numbers)];
        double[] segments = [.. Enumerable.Repeat(track.Segments, 400).SelectMany(numbers => numbers)], line = new double[6], covariance = new double[36];
        long allocated = -1;
        var thread = new Thread(() =>
        {
            CompilerServices.Triangulation.TryFit<double>(cameras, segments, line, out _, covariance);
            long before = GC.GetAllocatedBytesForCurrentThread();
            CompilerServices.Triangulation.TryFit<double>(cameras, segments, line, out _, covariance);
            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        }, maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();

        Assert.Equal(0, allocated);
        Assert.All(track.Fit().Line.Zip(line), pair => Assert.Equal(pair.First, pair.Second, 1e-6));
    }

    [Theory]
    [InlineData(23, 8, 36, 100, "cameras")]
    [InlineData(24, 7, 36, 100, "segments")]
    [InlineData(24, 12, 36, 100, "segments")]
    [InlineData(24, 8, 35, 100, "covariance")]
    [InlineData(24, 8, 37, 100, "covariance")]
    [InlineData(24, 8, 36, 23, "covariance")]
    [InlineData(24, 8, 36, 67, "covariance")]
    public void ABadArgumentIsNamedBeforeAnythingIsWritten(int cameras, int segments, int covariance, int covarianceStart, string parameter)
    {
        double[] memory = [.. Enumerable.Repeat(7.0, 200)];
        Assert.Throws<ArgumentException>(parameter, () => CompilerServices.Triangulation.TryFit<double>(
            memory.AsSpan(0, cameras), memory.AsSpan(60, segments), memory.AsSpan(190, 6), out _, memory.AsSpan(covarianceStart, covariance)));
        Assert.All(memory, value => Assert.Equal(7, value));
    }

    [Theory]
    [InlineData(48, 12, "cameras", "3 4×4 matrices")]
    [InlineData(32, 8, "cameras", "2 4×4 matrices")]
    [InlineData(36, 16, "cameras", "4 3×3 matrices")]
    [InlineData(36, 8, "segments", "each of the 3 cameras")]
    public void MatricesOfAnotherSizeAreNamedAsTheCause(int cameras, int segments, string parameter, string cause)
    {
        ArgumentException error = Assert.Throws<ArgumentException>(parameter, () => Fitted.Of(new double[cameras], new double[segments]));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    private static Matrix<double>[] Spiral(int views) => CamerasAt(Enumerable.Range(0, views).Select(i => new[] { 3 * Math.Sin(i), 3 * Math.Cos(i), 0.02 * i }));
}
