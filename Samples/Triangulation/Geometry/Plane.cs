namespace Triangulation.Geometry;

/// <summary>The points p with Normal·p + Offset = 0.</summary>
internal readonly record struct Plane(Vec3 Normal, double Offset)
{
    public static Plane operator +(Plane p, Plane q) => new(p.Normal + q.Normal, p.Offset + q.Offset);

    public static Plane operator *(double scale, Plane p) => new(scale * p.Normal, scale * p.Offset);

    public double ValueAt(Vec3 point) => Normal.Dot(point) + Offset;

    public Line Meet(Plane other) => new(Normal.Cross(other.Normal), Offset * other.Normal - other.Offset * Normal);
}
