using System.Globalization;
using System.Text.RegularExpressions;
using PluckerGen.Samples.Tests.Support;

namespace PluckerGen.Samples.Tests;

/// <summary>What RayTable says of one map's camera.</summary>
public sealed class RayMapTests
{
    private const int Width = 40, Height = 30;

    private readonly Random random = new(1);

    [Theory]
    [InlineData("(30, 40, 6)", false, "yxk", "")]
    [InlineData("(30, 40, 6)", true, "kxy", "")]
    [InlineData("(1, 6, 30, 40)", false, "kyx", "--moment-first")]
    [InlineData("(6, 30, 40, 1)", true, "xyk", "")]
    [InlineData("(30, 6, 40)", false, "ykx", "")]
    public void FindsThePinholeInEveryLayout(string shape, bool isFortran, string storedOrder, string options)
    {
        int shift = options == "" ? 0 : 3;
        var cells = from y in Enumerable.Range(0, Height)
                    from x in Enumerable.Range(0, Width)
                    from k in Enumerable.Range(0, 6)
                    let place = storedOrder.Aggregate(0, (sum, axis) => 100 * sum + axis switch { 'x' => x, 'y' => y, _ => k })
                    orderby place
                    select Pinhole(x, y)[(k + shift) % 6];
        using var file = new RayFile(NpyBytes.Of("<f8", shape, cells, isFortran));
        string report = file.Correct(options);

        Assert.Contains("A pinhole explains this map of 40 x 30 pixels: this camera fits 100% of the directions within 1 degree.", report);
        AssertRow(report, "Focal length", [50, 45], 0);
        AssertRow(report, "Principal point", [21, 14, 0], 0);
        AssertRow(report, "Position", [1, 2, -5], 1e-6);
        Assert.Contains(" 1.000000, 0.000000, 0.000000, 0.000000 (w, x, y, z", report);
    }

    [Fact]
    public void TheToleranceFollowsTheNoise()
    {
        // The noise has a deviation of 0.02, which is 1.15 degrees. A tenth of the pixels are masked.
        double[] Noisy(int x, int y) =>
            x < 4 ? new double[6] : [.. Pinhole(x, y).Select(value => value + 0.0693 * (random.NextDouble() - 0.5))];
        string report = Report(Noisy);
        Assert.Matches(@"A pinhole explains this map .* within [45]\.?\d* degrees", report);
        AssertRow(report, "Position", [1, 2, -5], 0.1);
        Assert.Contains("A pinhole explains only part of this map", Report(Noisy, "--tolerance 1.8"));
    }

    [Fact]
    public void ASmoothErrorDoesNotTakeTheCentreFromACameraAtTheOrigin()
    {
        static double[] Predicted(int x, int y) => [.. Through([0, 0, 0], Pinhole(x, y)[..3])
            .Select((value, k) => value + 0.005 * Math.Sin(0.15 * x + k) * Math.Cos(0.12 * y + 2 * k))];
        Assert.Contains("A pinhole explains this map", Report(Predicted));
    }

    [Fact]
    public void SixteenBitsAreNoiseToo() => Assert.Contains("A pinhole explains this map", Report(Pinhole, type: "<f2"));

    [Fact]
    public void APanoramaIsNoPinhole()
    {
        static double[] Panorama(int x, int y) => Through([1, 2, -5], [Math.Sin(x * 0.15), (y - 15) * 0.1, Math.Cos(x * 0.15)]);
        Assert.Contains("No pinhole explains this map", Report(Panorama));
    }

    [Fact]
    public void NoiseAloneIsNoPinhole() =>
        Assert.Contains("No pinhole explains this map",
            Report((_, _) => [.. Enumerable.Range(0, 6).Select(_ => random.NextDouble() - 0.5)]));

    [Fact]
    public void ARollingShutterHasNoCentre() =>
        Assert.Contains("but the rays share no centre.", Report((x, y) => Through([1 + 0.002 * y, 2, -5], Pinhole(x, y)[..3])));

    [Fact]
    public void AMaskedMapHasNoCamera() => Assert.Contains("too few of its rays are usable.", Report((_, _) => new double[6]));

    [Theory]
    [InlineData("(24, 6)")]
    [InlineData("(2, 3, 4, 6)")]
    public void OnlyASingleMapIsFitted(string shape)
    {
        using var file = new RayFile(NpyBytes.Of("<f4", shape, Enumerable.Range(0, 24).SelectMany(pixel => Pinhole(pixel % 4, pixel / 4))));
        Assert.DoesNotContain("pinhole", file.Correct());
    }

    private static double[] Pinhole(int x, int y) => Through([1, 2, -5], [(x + 0.5 - 21) / 50, (y + 0.5 - 14) / 45, 1]);

    private static double[] Through(double[] p, double[] d) =>
        [.. d, p[1] * d[2] - p[2] * d[1], p[2] * d[0] - p[0] * d[2], p[0] * d[1] - p[1] * d[0]];

    private static string Report(Func<int, int, double[]> ray, string options = "", string type = "<f4")
    {
        IEnumerable<double> numbers = Enumerable.Range(0, Width * Height).SelectMany(pixel => ray(pixel % Width, pixel / Width));
        using var file = new RayFile(NpyBytes.Of(type, $"({Height}, {Width}, 6)", numbers));
        return file.Correct(options);
    }

    private static void AssertRow(string report, string label, double[] expected, double bound)
    {
        string row = report.Split('\n').Single(line => line.StartsWith(label, StringComparison.Ordinal));
        IEnumerable<double> found = Regex.Matches(row, @"-?[\d.]+")
            .Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture));
        Assert.Equal(expected, found, (wanted, number) => Math.Abs(wanted - number) <= bound);
    }
}
