using PluckerGen;

namespace Triangulation.Geometry;

/// <summary>A 3×4 matrix, row by row. Each row is a plane through the camera's centre, and the last one faces the front.</summary>
internal sealed class Camera(double[] matrix)
{
    private const double SmallestRelativeVolume = 1e-12;

    public double[] Matrix => matrix;

    public PluckerCamera Pinhole => field ??= PluckerCamera.FromMatrix(matrix);

    public bool HasCentre =>
        Math.Abs(Normal(0).Dot(Meet(1, 2).Direction)) > SmallestRelativeVolume * Normal(0).Length * Normal(1).Length * Normal(2).Length;

    public Vec3 Centre => new(Pinhole.Position.X, Pinhole.Position.Y, Pinhole.Position.Z);

    public Vec3 Forward => Normal(2).Unit;

    /// <summary>Image rows count downwards.</summary>
    public Vec3 Up => -1 * Normal(1).Across(Forward).Unit;

    public Vec3 Right => Normal(0).Across(Forward).Across(Up).Unit;

    /// <summary>The same projection, with its front and back exchanged.</summary>
    public Camera Negated() => new([.. matrix.Select(entry => -entry)]);

    /// <summary>The line in which two rows meet.</summary>
    public Line Meet(int row, int other) => Line.FromPlanes(Normal(row), Offset(row), Normal(other), Offset(other));

    public Line Ray(Pixel pixel) => Line.FromPixel(matrix, pixel.X, pixel.Y);

    public Pixel Project(Vec3 point) => new(ValueAt(0, point) / ValueAt(2, point), ValueAt(1, point) / ValueAt(2, point));

    public bool HasBehindIt(Vec3 point) => ValueAt(2, point) < 0;

    private Vec3 Normal(int row) => new(matrix[4 * row], matrix[4 * row + 1], matrix[4 * row + 2]);

    private double Offset(int row) => matrix[4 * row + 3];

    private double ValueAt(int row, Vec3 point) => Normal(row).Dot(point) + Offset(row);
}
