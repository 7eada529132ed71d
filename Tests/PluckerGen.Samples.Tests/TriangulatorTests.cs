using MathNet.Numerics.Statistics;
using Triangulation;
using Triangulation.Geometry;
using Triangulation.Input;

namespace PluckerGen.Samples.Tests;

public sealed class TriangulatorTests
{
    private static readonly Vec3 From = new(1, 9, 0), To = new(2, 11, 3);
    private static readonly Vec3 Left = new(-3, 0, 1), Middle = new(0, 0, 1), Right = new(4, 0, 1), Above = new(0, 1, 5);

    [Fact]
    public void TwoViewsGiveTheLineWhereTheirPlanesMeet() => AssertFindsTheLine(byPlanes: true, Left, Right);

    [Fact]
    public void CamerasInARowGiveTheLineAndNotTheirBaseline() => AssertFindsTheLine(byPlanes: true, Left, Middle, Right);

    [Fact]
    public void ThreeViewsGiveTheLineAndACovariance() => AssertFindsTheLine(byPlanes: false, Left, Right, Above);

    [Fact]
    public void PixelErrorIsTheRmsEndpointDistance()
    {
        var camera = new Camera(new(new(100, 0, 0), 0), new(new(0, 50, 0), 0), new(new(0, 0, 1), 0));
        Vec3 direction = new(1, 0, 0), pointOnRow25 = new(0, 1, 2);
        var track = new Track([new Sighting(new View("", camera), new Segment(new Pixel(0, 26), new Pixel(9, 18)))]);
        Assert.Equal(Math.Sqrt((1 + 49) / 2.0), track.PixelError(new Line(direction, pointOnRow25.Cross(direction))), 1e-12);
    }

    [Fact]
    public void LinesThatCannotBeFoundAreCounted()
    {
        Track good = Watch(From, To, Left, Right, Above);
        Track unseen = Watch(From, To), seenOnce = Watch(From, To, Left);
        Track noLength = Watch(From, From, Left, Right, Above);
        Track inThePlaneOfTheCameras = Watch(From, From + (Right - Left), Left, Right);
        Track fromOnePlace = new([.. seenOnce.Sightings, .. Watch(From, To + new Vec3(0.1, 0, 0), Left).Sightings]);

        var result = Reconstruction.Of(new Scene("", [], [unseen, noLength, good, seenOnce, inThePlaneOfTheCameras, fromOnePlace]));

        Assert.Same(good, Assert.Single(result.Fits).Track);
        Assert.Equal((2, 3), (result.SeenTooRarely, result.Degenerate));
    }

    [Fact]
    public void ANoiseFreeSceneReprojectsExactly()
    {
        var result = Reconstruction.Of(SyntheticScene.Create(pixelNoise: 0, new Random(1)));
        Assert.Equal(result.Scene.Tracks.Count, result.Fits.Count);
        Assert.InRange(Correction.All.SelectMany(result.PixelErrors).Max(), 0, 1e-9);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void CovarianceBeatsNearestOnTheSyntheticScene(int seed)
    {
        const double Noise = 0.5;
        var result = Reconstruction.Of(SyntheticScene.Create(Noise, new Random(seed)));
        double mostLikely = result.PixelErrors(Correction.MostLikely).Median();

        Assert.InRange(mostLikely, Noise / 2, Noise);
        Assert.True(mostLikely < 0.9 * result.PixelErrors(Correction.Nearest).Median());
        Assert.Contains(result.Fits, fit => !fit.Estimate.Line.IsValid());
        Assert.All(result.Fits, fit => Assert.All(Correction.All, correction => Assert.True(correction.Apply(fit.Estimate).IsValid())));
    }

    private static void AssertFindsTheLine(bool byPlanes, params Vec3[] positions)
    {
        Estimate? estimate = Triangulator.Triangulate(Watch(From, To, positions));
        Assert.NotNull(estimate);
        Assert.Equal(byPlanes, estimate.Covariance is null);

        var (direction, moment) = estimate.Line.WithUnitDirection();
        Assert.All([From, To], point => Assert.InRange((point.Cross(direction) - moment).Length, 0, 1e-10));
    }

    private static Track Watch(Vec3 from, Vec3 to, params Vec3[] positions) => new([.. positions
        .Select(position => SyntheticScene.LookAt(position, new Vec3(0, 10, 2)))
        .Select(camera => new Sighting(new View("", camera), new Segment(camera.Project(from), camera.Project(to))))]);
}
