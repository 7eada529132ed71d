namespace Triangulation.Geometry;

/// <summary>A 3×4 camera matrix. Each of its rows is a plane through the camera's centre.</summary>
internal sealed record Camera(Plane X, Plane Y, Plane W)
{
    private const double SmallestRelativeVolume = 1e-12;

    public bool HasCentre => Math.Abs(Determinant) > SmallestRelativeVolume * X.Normal.Length * Y.Normal.Length * W.Normal.Length;

    public Vec3 Centre => -1 / Determinant *
        (X.Offset * Y.Normal.Cross(W.Normal) + Y.Offset * W.Normal.Cross(X.Normal) + W.Offset * X.Normal.Cross(Y.Normal));

    /// <summary>The rows of the 3×6 matrix that takes (direction, moment) to an image line.</summary>
    public double[][] LineProjection => [Row(Y.Meet(W)), Row(W.Meet(X)), Row(X.Meet(Y))];

    private double Determinant => X.Normal.Dot(Y.Normal.Cross(W.Normal));

    public Pixel Project(Vec3 point) => new(X.ValueAt(point) / W.ValueAt(point), Y.ValueAt(point) / W.ValueAt(point));

    public Vec3 Project(Line line) => new(Side(Y.Meet(W), line), Side(W.Meet(X), line), Side(X.Meet(Y), line));

    /// <summary>The plane through the centre and the segment, with a unit normal.</summary>
    public Plane BackProject(Segment segment)
    {
        Vec3 line = segment.ImageLine;
        Plane plane = line.X * X + line.Y * Y + line.Z * W;
        return 1 / plane.Normal.Length * plane;
    }

    private static double Side(Line axis, Line line) => axis.Moment.Dot(line.Direction) + axis.Direction.Dot(line.Moment);

    private static double[] Row(Line axis) =>
        [axis.Moment.X, axis.Moment.Y, axis.Moment.Z, axis.Direction.X, axis.Direction.Y, axis.Direction.Z];
}
