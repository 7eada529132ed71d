using System.Runtime.CompilerServices;

namespace PluckerGen.Space;

/// <summary>A vector in space.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Triple(double x, double y, double z)
{
    public readonly double X = x, Y = y, Z = z;

    /// <summary>The sum of the absolute coordinates.</summary>
    public double Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Abs(X) + Math.Abs(Y) + Math.Abs(Z);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator +(Triple u, Triple v) => new(u.X + v.X, u.Y + v.Y, u.Z + v.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator -(Triple u, Triple v) => new(u.X - v.X, u.Y - v.Y, u.Z - v.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator *(Triple u, double factor) => new(u.X * factor, u.Y * factor, u.Z * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Triple v) => (X * v.X) + (Y * v.Y) + (Z * v.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Triple Cross(Triple v) => new((Y * v.Z) - (Z * v.Y), (Z * v.X) - (X * v.Z), (X * v.Y) - (Y * v.X));
}
