namespace Triangulation.Geometry;

internal readonly record struct Vec3(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    // Not public, or the record's ToString would print it, and its own, without end.
    internal Vec3 Unit => 1 / Length * this;

    public static Vec3 operator +(Vec3 u, Vec3 v) => new(u.X + v.X, u.Y + v.Y, u.Z + v.Z);

    public static Vec3 operator -(Vec3 u, Vec3 v) => new(u.X - v.X, u.Y - v.Y, u.Z - v.Z);

    public static Vec3 operator *(double scale, Vec3 v) => new(scale * v.X, scale * v.Y, scale * v.Z);

    public double Dot(Vec3 v) => X * v.X + Y * v.Y + Z * v.Z;

    /// <summary>The part at a right angle to a unit vector.</summary>
    public Vec3 Across(Vec3 axis) => this - Dot(axis) * axis;

    public Vec3 Cross(Vec3 v) => new(Y * v.Z - Z * v.Y, Z * v.X - X * v.Z, X * v.Y - Y * v.X);
}
