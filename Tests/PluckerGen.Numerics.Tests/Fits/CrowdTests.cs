namespace PluckerGen.Numerics.Tests.Fits;

/// <summary>Nearly all observations say one thing, such as that the point lies in one direction, and a few others fix the result.</summary>
public class CrowdTests
{
    private static readonly Vec From = new(-2, 1, 0), To = new(3, 2, 1), Station = new(0, 0, -12);

    private readonly Random random = new(25);

    [Theory]
    [InlineData(48, 2, 0, 0.0005)]
    [InlineData(200, 10, 5, 0.0005)]
    [InlineData(200, 10, 5, 0.002)]
    [InlineData(5000, 250, 100, 0.002)]
    public void ACamerasCentreIsNotTakenForThePoint(int crowd, int others, int wrong, double noise) => Repeat(() =>
    {
        Observation Ray(Vec origin, double size) => new(origin, From + random.Vec(size) - origin);
        return new(Kind.Lines, From, From, Groups(
            (crowd, () => Ray(Station, noise)), (others, () => Ray((12, 0, 0), noise)), (wrong, () => Ray(random.Vec(9), 2))), 0.0025);
    });

    [Fact]
    public void AFewPointsBesideABlobFixTheLine() => Repeat(() => new(Kind.Points, From, To, Groups(
        (200, () => new(From + random.Vec(0.001))), (10, () => new(Along(0.3 + 0.7 * random.NextDouble()) + random.Vec(0.001))),
        (5, () => new(random.Vec(3)))), 0.0025));

    [Theory]
    [InlineData(200, 10, 5)]
    [InlineData(1000, 50, 50)]
    public void AFewViewsBesideARestingCameraFixTheLine(int crowd, int others, int wrong) => Repeat(() =>
    {
        var resting = Pinhole.LookingAt(default, Station, random);
        return new(Kind.Images, From, To, Groups(
            (crowd, () => View(resting, 0.3)), (others, () => View(AnyCamera(), 0.3)), (wrong, () => View(AnyCamera(), 80))), 0.5);
    });

    [Theory]
    [InlineData(250)]
    [InlineData(300)]
    public void ThreeRaysOfASecondStationFixTheLine(int crowd) => Repeat(() =>
    {
        Observation Ray(Vec origin) => new(origin, Along(random.NextDouble()) - origin);
        return new(Kind.Rays, From, To, Groups((crowd, () => Ray(Station)), (3, () => Ray((1, 9, -8)))), double.PositiveInfinity);
    });

    private static Vec Along(double t) => From + t * (To - From);

    private static void Repeat(Func<Scene> make)
    {
        for (int trial = 0; trial < 30; trial++)
        {
            Scene scene = make();
            Result result = scene.Fit();
            Assert.Equal(PluckerOutcome.Found, result.Consensus.Outcome);
            Assert.InRange(scene.Miss(result), 0, 0.02);
        }
    }

    private Observation[] Groups(params (int Count, Func<Observation> Make)[] groups)
    {
        Observation[] all = [.. groups.SelectMany(group => Enumerable.Range(0, group.Count).Select(_ => group.Make()))];
        random.Shuffle(all.AsSpan(0, random.Next(2) * all.Length));
        return all;
    }

    private Pinhole AnyCamera() => Pinhole.LookingAt(default, 12 * random.Vec(1).Unit, random);

    private Observation View(Pinhole camera, double noise) =>
        new(Camera: camera, Segment: [.. camera.Pixel(From).Concat(camera.Pixel(To)).Select(x => x + noise * random.Gauss())]);
}
