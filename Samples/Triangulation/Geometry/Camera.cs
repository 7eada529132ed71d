namespace Triangulation.Geometry;

/// <summary>A 3×4 matrix, row by row, as the library takes it. Each row is a plane through the camera's centre.</summary>
internal sealed record Camera(double[] Matrix)
{
    private const double SmallestRelativeVolume = 1e-12;

    public bool HasCentre =>
        Math.Abs(Normal(0).Dot(Meet(1, 2).Direction)) > SmallestRelativeVolume * Normal(0).Length * Normal(1).Length * Normal(2).Length;

    public Vec3 Centre => Meet(1, 2).TryIntersectPlane(Normal(0), Offset(0), out Vec3 centre) ? centre : throw new InvalidOperationException("The camera has no centre.");

    /// <summary>The line in which two rows meet.</summary>
    public Line Meet(int row, int other) => Line.FromPlanes(Normal(row), Offset(row), Normal(other), Offset(other));

    public Line Ray(Pixel pixel) => Line.FromPixel(Matrix, pixel.X, pixel.Y);

    public Pixel Project(Vec3 point) => new(ValueAt(0, point) / ValueAt(2, point), ValueAt(1, point) / ValueAt(2, point));

    /// <summary>Which side is the front depends on the matrix's sign, but this does not.</summary>
    public bool HasOnOneSide(Vec3 point, Vec3 other) => ValueAt(2, point) > 0 == ValueAt(2, other) > 0;

    private Vec3 Normal(int row) => new(Matrix[4 * row], Matrix[4 * row + 1], Matrix[4 * row + 2]);

    private double Offset(int row) => Matrix[4 * row + 3];

    private double ValueAt(int row, Vec3 point) => Normal(row).Dot(point) + Offset(row);
}
