namespace Triangulation.Geometry;

internal readonly record struct Pixel(double X, double Y)
{
    public Vec3 Homogeneous => new(X, Y, 1);
}

internal readonly record struct Segment(Pixel Start, Pixel End)
{
    public bool HasLength => Start != End;

    public Pixel[] Endpoints => [Start, End];
}
