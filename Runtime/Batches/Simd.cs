#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace PluckerGen.Batches;

/// <summary>The widths this processor runs, and the shuffles that have no portable name.</summary>
internal static unsafe class Simd
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static bool Has512 => Vector512.IsHardwareAccelerated && Avx512F.IsSupported;

    public static bool Has256 => Vector256.IsHardwareAccelerated && Avx.IsSupported;

    public static bool Has128 => Sse2.IsSupported || AdvSimd.Arm64.IsSupported;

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

    [MethodImpl(Inline)]
    public static Vector256<T> LoadHalves<T>(T* lower, T* upper) where T : unmanaged =>
        Vector128.Load(lower).ToVector256Unsafe().WithUpper(Vector128.Load(upper));

    [MethodImpl(Inline)]
    public static void StoreHalves<T>(Vector256<T> value, T* lower, T* upper) where T : unmanaged
    {
        value.GetLower().Store(lower);
        value.GetUpper().Store(upper);
    }
}
#endif
