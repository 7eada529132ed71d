namespace PluckerGen.Generator.Tests.Docs;

/// <summary>Builds the made-up scenes that the pages on fits and cameras quote, and looks for each result in its page.</summary>
public class FitFigureTests
{
    private const string Support = """

        static class Noise
        {
            public static readonly Random Random = new(1);
            public static double Normal() => Math.Sqrt(-2 * Math.Log(1 - Random.NextDouble())) * Math.Cos(Math.Tau * Random.NextDouble());
            public static double Uniform(double size) => size * (2 * Random.NextDouble() - 1);
        }

        [Plucker(Geometry = true)]
        readonly partial record struct Line(double Dx, double Dy, double Dz, double Mx, double My, double Mz);
        """;

    [Fact]
    public void NearlyParallelRaysPullAPointTowardsTheCameras() => AssertPageSays("docs/fits.md", """
        Line Seen(double x) => Line.FromPointAndDirection((x, 0, 0), (-x / 20 + Noise.Normal() / 1000, Noise.Normal() / 1000, 1));
        double Depth() => Line.TryIntersectMost([.. Enumerable.Range(0, 20).Select(i => Seen(0.3 * i / 19))], 1, out var point, out _)
            ? point.Z
            : double.NaN;

        Console.WriteLine($"20 m away at {Enumerable.Range(0, 20_000).Average(_ => Depth()):F1} m on average");
        """);

    [Fact]
    public void AFittedCameraStandsWhereIntersectedRaysDoNot() => AssertPageSays("docs/cameras.md", """
        const int Size = 128;
        double focal = Size / 2 / Math.Tan(double.DegreesToRadians(15) / 2);
        double[] map = new double[6 * Size * Size];
        PluckerCamera.FromPose(focal, focal, Size / 2, Size / 2, (1, 0, 0, 0), (0, 0, 5)).WriteRays(map, Size, Size, default);
        map = Array.ConvertAll(map, number => number + 0.02 * Noise.Normal());

        Line.TryIntersect(System.Runtime.InteropServices.MemoryMarshal.Cast<double, Line>(map), out var met);
        PluckerCamera.TryFitToRays(map, Size, Size, default, 0.08, out PluckerCamera? camera, out _);
        Console.WriteLine($"z = -5 at {met.Z:F1}, while this method gives {camera!.Position.Z:F1}.".Replace('-', '−'));
        """);

    [Fact]
    public void TheStatedSharesOfGoodObservationsAreEnough() => AssertPageSays("docs/fits.md", """
        (double X, double Y, double Z) Anywhere() => (Noise.Uniform(5), Noise.Uniform(5), Noise.Uniform(5));
        (double X, double Y, double Z) OnLine(double x) => (x, 1 + x / 4 + 0.01 * Noise.Normal(), 2 + 0.01 * Noise.Normal());
        bool IsFound(int percent, bool byRays)
        {
            var points = Enumerable.Range(0, 200).Select(i => i < 2 * percent ? OnLine(Noise.Uniform(4)) : Anywhere()).ToArray();
            Noise.Random.Shuffle(points);
            var origins = points.Select(_ => Anywhere() with { Z = Noise.Uniform(4) - 10 }).ToArray();
            var directions = points.Zip(origins, (to, from) => (to.X - from.X, to.Y - from.Y, to.Z - from.Z)).ToArray();
            bool isFound = byRays
                ? Line.TryFitToRays(origins, directions, 0.004, out Line line, out _, out _)
                : Line.TryFitToPoints(points, 0.04, out line, out _, out _);
            return isFound && line.DistanceTo((4, 2, 2)) < 0.2 && line.DistanceTo((-4, 0, 2)) < 0.2;
        }

        int Enough(int percent, bool byRays) => Enumerable.Range(0, 20).All(_ => IsFound(percent, byRays)) ? percent : -1;
        (int ofPoints, int ofRays) = (Enough(10, byRays: false), Enough(22, byRays: true));
        Console.WriteLine($"about {ofPoints}% of those that it draws from are good. For rays and ray maps it needs {ofRays}%.");
        """);

    private static void AssertPageSays(string page, string code)
    {
        string printed = new Example(code + Support).Run();
        string text = string.Join(' ', Repository.Read(page).Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

        Assert.NotEmpty(printed);
        Assert.True(text.Contains(printed, StringComparison.Ordinal), $"The page does not say: {printed}");
    }
}
