using System.Runtime.CompilerServices;

namespace PluckerGen.Geometry;

/// <summary>A vector in space.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Triple(double x, double y, double z)
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly double X = x, Y = y, Z = z;

    [MethodImpl(Inline)]
    public static Triple operator +(Triple u, Triple v) => new(u.X + v.X, u.Y + v.Y, u.Z + v.Z);

    [MethodImpl(Inline)]
    public static Triple operator -(Triple u, Triple v) => new(u.X - v.X, u.Y - v.Y, u.Z - v.Z);

    [MethodImpl(Inline)]
    public static Triple operator *(double factor, Triple v) => new(factor * v.X, factor * v.Y, factor * v.Z);

    [MethodImpl(Inline)]
    public double Dot(Triple v) => X * v.X + Y * v.Y + Z * v.Z;

    [MethodImpl(Inline)]
    public Triple Cross(Triple v) => new(Y * v.Z - Z * v.Y, Z * v.X - X * v.Z, X * v.Y - Y * v.X);
}
