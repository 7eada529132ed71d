namespace RayTable;

internal readonly record struct Vec3(double X, double Y, double Z)
{
    public bool IsFinite => double.IsFinite(X) && double.IsFinite(Y) && double.IsFinite(Z);

    public double Length => Math.Sqrt(Dot(this));

    public static Vec3 operator -(Vec3 u, Vec3 v) => new(u.X - v.X, u.Y - v.Y, u.Z - v.Z);

    public double Dot(Vec3 v) => X * v.X + Y * v.Y + Z * v.Z;

    public Vec3 Cross(Vec3 v) => new(Y * v.Z - Z * v.Y, Z * v.X - X * v.Z, X * v.Y - Y * v.X);

    public double DegreesTo(Vec3 v) => double.RadiansToDegrees(Math.Atan2(Cross(v).Length, Dot(v)));
}
