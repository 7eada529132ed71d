namespace Triangulation.Geometry;

internal readonly record struct Pixel(double X, double Y)
{
    public Vec3 Homogeneous => new(X, Y, 1);

    /// <summary>The signed distance from the image line (a, b, c), which is a·x + b·y + c = 0.</summary>
    public double DistanceFrom(Vec3 imageLine) => imageLine.Dot(Homogeneous) / double.Hypot(imageLine.X, imageLine.Y);

    public Pixel NearestOn(Vec3 imageLine)
    {
        double step = DistanceFrom(imageLine) / double.Hypot(imageLine.X, imageLine.Y);
        return new Pixel(X - step * imageLine.X, Y - step * imageLine.Y);
    }
}

internal readonly record struct Segment(Pixel Start, Pixel End)
{
    public Pixel[] Endpoints => [Start, End];

    public Vec3 ImageLine => Start.Homogeneous.Cross(End.Homogeneous);
}
