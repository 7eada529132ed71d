#if NET
using System.Diagnostics.CodeAnalysis;
#endif
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
#endif

namespace PluckerGen.Kernels;

/// <summary>The widths this processor runs, and the shuffles that have no portable name.</summary>
internal static unsafe class Simd
{
    public const int CacheLine = 64;

    /// <summary>The next start of a cache line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T* Aligned<T>(T* pointer) where T : unmanaged => (T*)(((nint)pointer + CacheLine - 1) & -CacheLine);

    /// <summary>How many lines to leave out so that a register's stores never straddle two cache lines; 0 if none will do, or it would not pay.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static int LinesToAlignment<T>(T* first, nint scalarsPerLine, int width, int count) where T : unmanaged
    {
        const int FewestWorthAligning = 512;
        for (int lines = 0; count >= FewestWorthAligning && lines < width; lines++)
        {
            if (((nint)(first + lines * scalarsPerLine) & (width * sizeof(T) - 1)) == 0)
            {
                return lines;
            }
        }

        return 0;
    }

    /// <summary>A destination larger than the cache would be read in only to be overwritten, and evicted before it is used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWorthBypassingCache<T>(T* first, nint scalars, int width) where T : unmanaged
    {
        const int LargestCache = 1 << 24;
        return scalars > LargestCache / sizeof(T) && ((nint)first & (width * sizeof(T) - 1)) == 0;
    }

    /// <summary>Stores that bypass the cache are not ordered with others, so another thread could see them late.</summary>
    public static void FinishBypassedStores()
    {
#if NET
        if (Sse.IsSupported)
        {
            Sse.StoreFence();
        }
#endif
    }

#if NET
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int PrefetchDistance = 3072;

    /// <summary>The widest register that the kernels can use here, or 0 for scalar code.</summary>
    public static int RegisterBits
    {
        [MethodImpl(Inline)]
        get => Vector512.IsHardwareAccelerated && Avx512F.IsSupported ? 512
            : Vector256.IsHardwareAccelerated && Avx.IsSupported ? 256
            : Sse2.IsSupported || AdvSimd.Arm64.IsSupported ? 128
            : 0;
    }

    /// <summary>Only a hint, so it may point past the end of a buffer.</summary>
    [MethodImpl(Inline)]
    public static void PrefetchAhead(void* pointer)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((byte*)pointer + PrefetchDistance);
        }
    }

    // The slow form lets the 512-bit kernels be tested on any processor.
    [MethodImpl(Inline)]
    public static Vector512<float> Permute(Vector512<float> lower, Vector512<int> indices, Vector512<float> upper) => Avx512F.IsSupported
        ? Avx512F.PermuteVar16x32x2(lower, indices, upper)
        : Vector512.Shuffle(lower, indices) | Vector512.Shuffle(upper, indices - Vector512.Create(16));

    [MethodImpl(Inline)]
    public static Vector512<double> Permute(Vector512<double> lower, Vector512<long> indices, Vector512<double> upper) => Avx512F.IsSupported
        ? Avx512F.PermuteVar8x64x2(lower, indices, upper)
        : Vector512.Shuffle(lower, indices) | Vector512.Shuffle(upper, indices - Vector512.Create(8L));

    // A zip interleaves the low or high halves of two registers, within each 128 bits.
    [MethodImpl(Inline)]
    public static Vector128<float> ZipLow(Vector128<float> x, Vector128<float> y) => Sse2.IsSupported ? Sse.UnpackLow(x, y) : AdvSimd.Arm64.ZipLow(x, y);

    [MethodImpl(Inline)]
    public static Vector128<float> ZipHigh(Vector128<float> x, Vector128<float> y) => Sse2.IsSupported ? Sse.UnpackHigh(x, y) : AdvSimd.Arm64.ZipHigh(x, y);

    [MethodImpl(Inline)]
    public static Vector128<double> ZipLow(Vector128<double> x, Vector128<double> y) => Sse2.IsSupported ? Sse2.UnpackLow(x, y) : AdvSimd.Arm64.ZipLow(x, y);

    [MethodImpl(Inline)]
    public static Vector128<double> ZipHigh(Vector128<double> x, Vector128<double> y) => Sse2.IsSupported ? Sse2.UnpackHigh(x, y) : AdvSimd.Arm64.ZipHigh(x, y);

    [MethodImpl(Inline)]
    public static Vector256<float> ZipLow(Vector256<float> x, Vector256<float> y) => Avx.UnpackLow(x, y);

    [MethodImpl(Inline)]
    public static Vector256<float> ZipHigh(Vector256<float> x, Vector256<float> y) => Avx.UnpackHigh(x, y);

    [MethodImpl(Inline)]
    public static Vector256<double> ZipLow(Vector256<double> x, Vector256<double> y) => Avx.UnpackLow(x, y);

    [MethodImpl(Inline)]
    public static Vector256<double> ZipHigh(Vector256<double> x, Vector256<double> y) => Avx.UnpackHigh(x, y);

    // The low half of x and the high half of y, within each 128 bits.
    [MethodImpl(Inline)]
    public static Vector128<double> LowAndHigh(Vector128<double> x, Vector128<double> y) => Sse2.IsSupported ? Sse2.Shuffle(x, y, 0b10) : x.WithElement(1, y.GetElement(1));

    [MethodImpl(Inline)]
    public static Vector256<double> LowAndHigh(Vector256<double> x, Vector256<double> y) => Avx.Blend(x, y, 0b1010);

    // A blend takes from y the lanes whose bit is set, and the others from x.
    [MethodImpl(Inline)]
    public static Vector128<float> Blend(Vector128<float> x, Vector128<float> y, [ConstantExpected] byte lanes) => Sse41.IsSupported
        ? Sse41.Blend(x, y, lanes)
        : Vector128.ConditionalSelect(Vector128.Create(-(lanes & 1), -(lanes >> 1 & 1), -(lanes >> 2 & 1), -(lanes >> 3 & 1)).AsSingle(), y, x);

    [MethodImpl(Inline)]
    public static Vector128<double> Blend(Vector128<double> x, Vector128<double> y, [ConstantExpected] byte lanes) => Sse41.IsSupported
        ? Sse41.Blend(x, y, lanes)
        : Vector128.ConditionalSelect(Vector128.Create(-(long)(lanes & 1), -(long)(lanes >> 1 & 1)).AsDouble(), y, x);

    [MethodImpl(Inline)]
    public static Vector256<float> Blend(Vector256<float> x, Vector256<float> y, [ConstantExpected] byte lanes) => Avx.Blend(x, y, lanes);

    [MethodImpl(Inline)]
    public static Vector256<double> Blend(Vector256<double> x, Vector256<double> y, [ConstantExpected] byte lanes) => Avx.Blend(x, y, lanes);

    [MethodImpl(Inline)]
    public static Vector256<T> LoadHalves<T>(T* lower, T* upper) where T : unmanaged =>
        Vector128.Load(lower).ToVector256Unsafe().WithUpper(Vector128.Load(upper));

    [MethodImpl(Inline)]
    public static Vector256<T> JoinLower<T>(Vector256<T> x, Vector256<T> y) where T : unmanaged => x.WithUpper(y.GetLower());

    [MethodImpl(Inline)]
    public static Vector256<T> JoinUpper<T>(Vector256<T> x, Vector256<T> y) where T : unmanaged => Avx.Permute2x128(x.AsDouble(), y.AsDouble(), 0x31).As<double, T>();
#else
    public static int RegisterBits => 0;
#endif
}
