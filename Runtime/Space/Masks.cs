using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace PluckerGen.Space;

// A mask is a Quad that says yes or no for each of its four lanes. A comparison with NaN says no.
internal static partial class Quads
{
    /// <summary>Whether a run of masks says yes at this place, counted in lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSet(ReadOnlySpan<Quad> masks, int place) => (Bits(masks[place >> 2]) >> (place & 3) & 1) != 0;

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad AtMost(Quad u, Quad v) => Vector256.LessThanOrEqual(u, v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Below(Quad u, Quad v) => Vector256.LessThan(u, v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Choose(Quad mask, Quad yes, Quad no) => Vector256.ConditionalSelect(mask, yes, no);

    /// <summary>A value where the mask is set, and zero elsewhere, even in place of NaN. The value may be another mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Where(Quad mask, Quad value) => mask & value;

    /// <summary>A bit for each lane, the first lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Bits(Quad mask) => (int)mask.ExtractMostSignificantBits();
#else
    public static Quad AtMost(in Quad u, in Quad v) => new(u.A <= v.A ? 1 : 0, u.B <= v.B ? 1 : 0, u.C <= v.C ? 1 : 0, u.D <= v.D ? 1 : 0);

    public static Quad Below(in Quad u, in Quad v) => new(u.A < v.A ? 1 : 0, u.B < v.B ? 1 : 0, u.C < v.C ? 1 : 0, u.D < v.D ? 1 : 0);

    public static Quad Choose(in Quad mask, in Quad yes, in Quad no) =>
        new(mask.A != 0 ? yes.A : no.A, mask.B != 0 ? yes.B : no.B, mask.C != 0 ? yes.C : no.C, mask.D != 0 ? yes.D : no.D);

    public static Quad Where(in Quad mask, in Quad value) => Choose(mask, value, default);

    public static int Bits(in Quad mask) => (int)(mask.A + (2 * mask.B) + (4 * mask.C) + (8 * mask.D));
#endif
}
