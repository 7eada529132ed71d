#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace PluckerGen.Kernels;

/// <summary>
/// What <see cref="Triples"/> does, in fewer steps, for the commonest lines: four of six <c>float</c> each, with the direction
/// first and nothing between them.
/// </summary>
internal static unsafe class PackedSingles
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Both are in bytes.</summary>
    [MethodImpl(Inline)]
    public static bool Describes(nint toMoment, nint stride) => toMoment == 3 * sizeof(float) && stride == 6 * sizeof(float);

    // A line is three pairs. Each pair of the even lines is joined into one register, and that of the odd lines into another.
    [MethodImpl(Inline)]
    public static void Load(
        float* lines,
        out Vector256<double> a0, out Vector256<double> a1, out Vector256<double> a2,
        out Vector256<double> b0, out Vector256<double> b1, out Vector256<double> b2)
    {
        Vector256<double> start = Widened(lines), middle = Widened(lines + 4);
        Vector256<double> nextStart = Widened(lines + 12), nextMiddle = Widened(lines + 16);
        Unzip(Simd.JoinLower(start, nextStart), Simd.JoinUpper(middle, nextMiddle), out a0, out a1);
        Vector256<double> end = Widened(lines + 8), nextEnd = Widened(lines + 20);
        Unzip(Simd.JoinUpper(start, nextStart), Simd.JoinLower(end, nextEnd), out a2, out b0);
        Unzip(Simd.JoinLower(middle, nextMiddle), Simd.JoinUpper(end, nextEnd), out b1, out b2);
    }

    [MethodImpl(Inline)]
    public static void Store(
        float* lines,
        Vector256<double> a0, Vector256<double> a1, Vector256<double> a2,
        Vector256<double> b0, Vector256<double> b1, Vector256<double> b2)
    {
        Vector128<float> x0 = Narrowed(a0), x1 = Narrowed(a1), x2 = Narrowed(a2), y0 = Narrowed(b0), y1 = Narrowed(b1), y2 = Narrowed(b2);
        StoreTwo(lines, Simd.ZipLow(x0, x1).AsDouble(), Simd.ZipLow(x2, y0).AsDouble(), Simd.ZipLow(y1, y2).AsDouble());
        StoreTwo(lines + 12, Simd.ZipHigh(x0, x1).AsDouble(), Simd.ZipHigh(x2, y0).AsDouble(), Simd.ZipHigh(y1, y2).AsDouble());
    }

    [MethodImpl(Inline)]
    private static void Unzip(Vector256<double> even, Vector256<double> odd, out Vector256<double> first, out Vector256<double> second)
    {
        first = Simd.ZipLow(even, odd);
        second = Simd.ZipHigh(even, odd);
    }

    /// <summary>Stores two lines, from registers that each hold the same pair of both.</summary>
    [MethodImpl(Inline)]
    private static void StoreTwo(float* lines, Vector128<double> first, Vector128<double> second, Vector128<double> third)
    {
        Simd.ZipLow(first, second).AsSingle().Store(lines);
        Simd.LowAndHigh(third, first).AsSingle().Store(lines + 4);
        Simd.ZipHigh(second, third).AsSingle().Store(lines + 8);
    }

    [MethodImpl(Inline)]
    private static Vector256<double> Widened(float* four) => Avx.ConvertToVector256Double(Vector128.Load(four));

    [MethodImpl(Inline)]
    private static Vector128<float> Narrowed(Vector256<double> four) => Avx.ConvertToVector128Single(four);
}
#endif
