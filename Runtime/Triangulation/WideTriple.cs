using System.Runtime.CompilerServices;
using static PluckerGen.Triangulation.FourViews;

namespace PluckerGen.Triangulation;

/// <summary>Three numbers for each of four views: a homogeneous point or line in each image, or a plane's normal.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct WideTriple(PerView x, PerView y, PerView z)
{
    public readonly PerView X = x, Y = y, Z = z;

    /// <summary>The sum of the absolute coordinates.</summary>
    public PerView Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Abs(X) + Abs(Y) + Abs(Z);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideTriple operator +(in WideTriple u, in WideTriple v) => new(u.X + v.X, u.Y + v.Y, u.Z + v.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideTriple operator *(in WideTriple u, PerView factor) => new(u.X * factor, u.Y * factor, u.Z * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PerView Dot(in WideTriple v) => (X * v.X) + (Y * v.Y) + (Z * v.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideTriple Cross(in WideTriple v) => new((Y * v.Z) - (Z * v.Y), (Z * v.X) - (X * v.Z), (X * v.Y) - (Y * v.X));
}
