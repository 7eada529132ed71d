using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace PluckerGen.Benchmarks.Suites;

[Plucker(Geometry = true)] public partial record struct TriangulatedLine(double Dx, double Dy, double Dz, double Mx, double My, double Mz);

/// <summary>Lines seen with half a pixel of noise. The baseline is the SVD with which the textbook intersection of three planes begins.</summary>
public class Triangulating : ISuite
{
    private const int Lines = 64;

    private readonly (double[] Cameras, double[] Segments)[] three = Tracks(3), ten = Tracks(10), hundred = Tracks(100), thousand = Tracks(1000);
    private readonly Matrix<double> planes = CreateMatrix.Random<double>(3, 4, 1);
    private readonly double[] covariance = new double[36];

    public int Count => Lines;

    [Benchmark(Baseline = true)]
    public void MathNetSvdOfThreePlanes()
    {
        for (int i = 0; i < Lines; i++)
        {
            planes.Svd();
        }
    }

    [Benchmark]
    public void ThreeViews() => Triangulate(three, []);

    [Benchmark]
    public void ThreeViewsWithCovariance() => Triangulate(three, covariance);

    [Benchmark]
    public void TenViews() => Triangulate(ten, []);

    [Benchmark]
    public void HundredViews() => Triangulate(hundred, []);

    [Benchmark]
    public void ThousandViews() => Triangulate(thousand, []);

    private static void Triangulate((double[] Cameras, double[] Segments)[] tracks, Span<double> covariance)
    {
        foreach (var (cameras, segments) in tracks)
        {
            if (!TriangulatedLine.TryTriangulate(cameras, segments, out _, out _, covariance))
            {
                throw new InvalidOperationException("A line was not found, so its time means nothing.");
            }
        }
    }

    private static (double[], double[])[] Tracks(int views)
    {
        const double Focal = 700, Noise = 0.5;
        var random = new Random(7);
        double[][] Around(double depth, int count) =>
            [.. Enumerable.Range(0, count).Select(_ => new[] { Normal.Sample(random, 0, 3), Normal.Sample(random, 0, 3), Normal.Sample(random, depth, 1) })];

        return [.. Enumerable.Range(0, Lines).Select(_ =>
        {
            double[][] centres = Around(0, views), ends = Around(15, 2);
            double[] cameras = [.. centres.SelectMany(c => new[] { Focal, 0, 0, -Focal * c[0], 0, Focal, 0, -Focal * c[1], 0, 0, 1, -c[2] })];
            double[] segments = [.. centres.SelectMany(c => ends.SelectMany(end =>
                Enumerable.Range(0, 2).Select(axis => Normal.Sample(random, Focal * (end[axis] - c[axis]) / (end[2] - c[2]), Noise))))];
            return (cameras, segments);
        })];
    }
}
