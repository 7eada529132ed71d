using System.Runtime.CompilerServices;

namespace PluckerGen.Space;

/// <summary>The point <c>Xyz / W</c>, which may be at infinity, or the plane <c>Xyz·p + W = 0</c>.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Homogeneous(Triple xyz, double w)
{
    public readonly Triple Xyz = xyz;
    public readonly double W = w;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous operator +(in Homogeneous u, in Homogeneous v) => new(u.Xyz + v.Xyz, u.W + v.W);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous operator *(in Homogeneous u, double factor) => new(u.Xyz * factor, u.W * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(in Homogeneous v) => Xyz.Dot(v.Xyz) + (W * v.W);
}
