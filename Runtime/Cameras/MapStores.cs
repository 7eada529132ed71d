using System.Runtime.CompilerServices;
using PluckerGen.Space;
using static PluckerGen.Space.Quads;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace PluckerGen.Cameras;

/// <summary>Rounds the two halves of up to four neighbouring rays, and puts them in a map.</summary>
internal static unsafe class MapStores
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Planar<T>(in WideTriple half, T* first, nint plane) where T : unmanaged
    {
        Store(half.X, ref first[0]);
        Store(half.Y, ref first[plane]);
        Store(half.Z, ref first[2 * plane]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Interleaved<T>(in WideTriple lead, in WideTriple trail, T* first) where T : unmanaged
    {
#if NET
        if (Avx.IsSupported && typeof(T) == typeof(float))
        {
            Vector128<float> a = Narrow(lead.X), b = Narrow(lead.Y), c = Narrow(lead.Z);
            Vector128<float> d = Narrow(trail.X), e = Narrow(trail.Y), f = Narrow(trail.Z);
            TwoRays(Sse.UnpackLow(a, b), Sse.UnpackLow(c, d), Sse.UnpackLow(e, f), (float*)first);
            TwoRays(Sse.UnpackHigh(a, b), Sse.UnpackHigh(c, d), Sse.UnpackHigh(e, f), (float*)first + 12);
            return;
        }

        if (Avx.IsSupported)
        {
            FourPairs(lead.X, lead.Y, (double*)first);
            FourPairs(lead.Z, trail.X, (double*)first + 2);
            FourPairs(trail.Y, trail.Z, (double*)first + 4);
            return;
        }
#endif
        OneByOne(lead, Count, first, pixelStride: 6, numberStride: 1);
        OneByOne(trail, Count, first + 3, pixelStride: 6, numberStride: 1);
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void OneByOne<T>(WideTriple half, int count, T* first, int pixelStride, nint numberStride) where T : unmanaged
    {
        for (int lane = 0; lane < count; lane++, first += pixelStride)
        {
            first[0] = Real.Round<T>(At(half.X, lane));
            first[numberStride] = Real.Round<T>(At(half.Y, lane));
            first[2 * numberStride] = Real.Round<T>(At(half.Z, lane));
        }
    }

#if NET
    /// <summary>Each register holds a pair of the first ray's numbers, and then the same pair of the second's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TwoRays(Vector128<float> ab, Vector128<float> cd, Vector128<float> ef, float* first)
    {
        Sse.MoveLowToHigh(ab, cd).Store(first);
        Sse41.Blend(ef, ab, 0b1100).Store(first + 4);
        Sse.MoveHighToLow(ef, cd).Store(first + 8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FourPairs(Quad one, Quad other, double* first)
    {
        Quad even = Avx.UnpackLow(one, other), odd = Avx.UnpackHigh(one, other);
        even.GetLower().Store(first);
        odd.GetLower().Store(first + 6);
        even.GetUpper().Store(first + 12);
        odd.GetUpper().Store(first + 18);
    }
#endif
}
