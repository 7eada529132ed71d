using System.Runtime.CompilerServices;

namespace PluckerGen.Space;

/// <summary>The four numbers that place a line among its neighbours, or a step or a derivative in them.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Position(double a, double b, double c, double d)
{
    public readonly double A = a, B = b, C = c, D = d;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Position operator -(Position u, Position v) => new(u.A - v.A, u.B - v.B, u.C - v.C, u.D - v.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Position operator *(Position u, double factor) => new(u.A * factor, u.B * factor, u.C * factor, u.D * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Position v) => (A * v.A) + (B * v.B) + ((C * v.C) + (D * v.D));
}
