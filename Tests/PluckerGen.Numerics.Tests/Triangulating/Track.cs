using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Point = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace PluckerGen.Numerics.Tests.Triangulating;

/// <summary>A segment in space, the cameras that watch it, and what they saw. It shares no arithmetic with the library.</summary>
internal sealed record Track(Matrix<double>[] Cameras, double[] Segments, Point From, Point To)
{
    public static readonly double[][] Arc = [[-5, 0, 0], [0, -3, 1], [5, 1, 0], [1, 3, -1]];

    public double[] CameraNumbers => [.. Cameras.SelectMany(camera => camera.ToRowMajorArray())];

    public static Point At(params double[] coordinates) => CreateVector.DenseOfArray(coordinates);

    public static Point Cross(Point u, Point v) => At(u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]);

    /// <summary>Cameras with oblong pixels that look along z, each turned about y a little more than the last.</summary>
    public static Matrix<double>[] CamerasAt(IEnumerable<double[]> centres, double turn = 0.05) => [.. centres.Select((centre, i) =>
    {
        var (sin, cos) = Math.SinCos(turn * Math.Sin(i));
        Matrix<double> left = CreateMatrix.DenseOfRowArrays<double>([700, 0, 600], [0, 760, 400], [0, 0, 1])
            * CreateMatrix.DenseOfRowArrays<double>([cos, 0, sin], [0, 1, 0], [-sin, 0, cos]);
        return left.InsertColumn(3, -left * At(centre));
    })];

    public static Track Random(Matrix<double>[] cameras, Random random, double noise = 0.3) => Watch(cameras,
        At(-6 + 4 * random.NextDouble(), 6 * random.NextDouble() - 3, 14 + 6 * random.NextDouble()),
        At(6 * random.NextDouble(), 6 * random.NextDouble() - 3, 14 + 6 * random.NextDouble())).WithNoise(noise, random);

    public static Track Watch(Matrix<double>[] cameras, Point from, Point to) => new(
        cameras, [.. cameras.SelectMany(camera => new[] { from, to }.Select(end => Image(camera, end))).SelectMany(p => new[] { p[0] / p[2], p[1] / p[2] })], from, to);

    public Track WithNoise(double pixels, Random random) => this with { Segments = [.. Segments.Select(value => Normal.Sample(random, value, pixels))] };

    /// <summary>The same images of a world in which each point p is now (p + shift)·unit.</summary>
    public Track Moved(Point shift, double unit) => new(
        [.. Cameras.Select(camera => (camera.RemoveColumn(3) / unit).InsertColumn(3, camera.Column(3) - camera.RemoveColumn(3) * shift))],
        Segments, (From + shift) * unit, (To + shift) * unit);

    public Fitted Fit() => Fitted.Of(CameraNumbers, Segments);

    public Fitted FitInSingle() => Fitted.Of<float>([.. CameraNumbers.Select(value => (float)value)], [.. Segments.Select(value => (float)value)]);

    public double PixelError(Point from, Point to) => Distances(from, to).L2Norm() / Math.Sqrt(2 * Cameras.Length);

    public double PixelError(Fitted line) => PixelError(line.Nearest(From), line.Nearest(To));

    /// <summary>The minimum next to the true line: Gauss–Newton on its ends, by central differences and an SVD.</summary>
    public (Point From, Point To) Minimum()
    {
        Point[] across = (To - From).ToRowMatrix().Kernel();
        (Point, Point) Ends(Point x) => (From + x[0] * across[0] + x[1] * across[1], To + x[2] * across[0] + x[3] * across[1]);
        Point Residuals(Point x) => Distances(Ends(x).Item1, Ends(x).Item2);

        Point shift = At(0, 0, 0, 0);
        for (int step = 0; step < 8; step++)
        {
            Matrix<double> jacobian = CreateMatrix.DenseOfColumnVectors(
                CreateMatrix.DenseDiagonal(4, 1e-5).EnumerateColumns().Select(h => (Residuals(shift + h) - Residuals(shift - h)) / 2e-5));
            shift -= jacobian.TransposeThisAndMultiply(jacobian).Svd().Solve(jacobian.TransposeThisAndMultiply(Residuals(shift)));
        }

        return Ends(shift);
    }

    private static Point Image(Matrix<double> camera, Point point) => camera * At(point[0], point[1], point[2], 1);

    private Point Distances(Point from, Point to) => At([.. Cameras.SelectMany((camera, i) =>
    {
        Point line = Cross(Image(camera, from), Image(camera, to));
        return Segments[(4 * i)..(4 * i + 4)].Chunk(2).Select(end => line * At(end[0], end[1], 1) / double.Hypot(line[0], line[1]));
    })]);
}
