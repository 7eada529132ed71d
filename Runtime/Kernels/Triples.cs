using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace PluckerGen.Kernels;

/// <summary>
/// Moves between rows of three scalars, <c>stride</c> bytes apart, and registers of <c>double</c> that hold one coordinate each. A row
/// is moved as the pairs (x, y) and (y, z), so whatever lies beside it is neither read nor written.
/// </summary>
internal static unsafe class Triples
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static void Load<T>(T* row, nint _, out double x, out double y, out double z) where T : unmanaged =>
        (x, y, z) = (Load(row), Load(row + 1), Load(row + 2));

    [MethodImpl(Inline)]
    public static void Store<T>(T* row, nint _, double x, double y, double z) where T : unmanaged
    {
        StoreColumn(row, x);
        StoreColumn(row + 1, y);
        StoreColumn(row + 2, z);
    }

    /// <summary>Stores a register's lanes side by side.</summary>
    [MethodImpl(Inline)]
    public static void StoreColumn<T>(T* first, double column) where T : unmanaged
    {
        if (sizeof(T) == sizeof(float))
        {
            *(float*)first = (float)column;
        }
        else
        {
            *(double*)first = column;
        }
    }

    [MethodImpl(Inline)]
    private static double Load<T>(T* scalar) where T : unmanaged => sizeof(T) == sizeof(float) ? *(float*)scalar : *(double*)scalar;

#if NET
    [MethodImpl(Inline)]
    public static void Load<T>(T* row, nint stride, out Vector128<double> x, out Vector128<double> y, out Vector128<double> z)
        where T : unmanaged
    {
        Vector128<double> first = LoadPair(row), second = LoadPair(After(row, stride));
        x = Simd.ZipLow(first, second);
        y = Simd.ZipHigh(first, second);
        z = Simd.ZipHigh(LoadPair(row + 1), LoadPair(After(row, stride) + 1));
    }

    [MethodImpl(Inline)]
    public static void Load(float* row, nint stride, out Vector256<double> x, out Vector256<double> y, out Vector256<double> z)
    {
        float* third = After(row, 2 * stride);
        Vector128<float> lower = LoadPairs(row, After(row, stride)), upper = LoadPairs(third, After(third, stride));
        x = Avx.ConvertToVector256Double(Sse.Shuffle(lower, upper, 0b10_00_10_00));
        y = Avx.ConvertToVector256Double(Sse.Shuffle(lower, upper, 0b11_01_11_01));
        (lower, upper) = (LoadPairs(row + 1, After(row, stride) + 1), LoadPairs(third + 1, After(third, stride) + 1));
        z = Avx.ConvertToVector256Double(Sse.Shuffle(lower, upper, 0b11_01_11_01));
    }

    [MethodImpl(Inline)]
    public static void Load(double* row, nint stride, out Vector256<double> x, out Vector256<double> y, out Vector256<double> z)
    {
        double* third = After(row, 2 * stride);
        Vector256<double> even = Simd.LoadHalves(row, third), odd = Simd.LoadHalves(After(row, stride), After(third, stride));
        x = Simd.ZipLow(even, odd);
        y = Simd.ZipHigh(even, odd);
        (even, odd) = (Simd.LoadHalves(row + 1, third + 1), Simd.LoadHalves(After(row, stride) + 1, After(third, stride) + 1));
        z = Simd.ZipHigh(even, odd);
    }

    [MethodImpl(Inline)]
    public static void Store<T>(T* row, nint stride, Vector128<double> x, Vector128<double> y, Vector128<double> z) where T : unmanaged
    {
        StoreColumn(row, Simd.ZipLow(x, y));
        StoreColumn(row + 1, Simd.ZipLow(y, z));
        StoreColumn(After(row, stride), Simd.ZipHigh(x, y));
        StoreColumn(After(row, stride) + 1, Simd.ZipHigh(y, z));
    }

    [MethodImpl(Inline)]
    public static void Store(float* row, nint stride, Vector256<double> x, Vector256<double> y, Vector256<double> z)
    {
        float* third = After(row, 2 * stride);
        Vector128<float> xs = Avx.ConvertToVector128Single(x), ys = Avx.ConvertToVector128Single(y), zs = Avx.ConvertToVector128Single(z);
        StorePairs(row, After(row, stride), Simd.ZipLow(xs, ys));
        StorePairs(row + 1, After(row, stride) + 1, Simd.ZipLow(ys, zs));
        StorePairs(third, After(third, stride), Simd.ZipHigh(xs, ys));
        StorePairs(third + 1, After(third, stride) + 1, Simd.ZipHigh(ys, zs));
    }

    [MethodImpl(Inline)]
    public static void Store(double* row, nint stride, Vector256<double> x, Vector256<double> y, Vector256<double> z)
    {
        double* third = After(row, 2 * stride);
        StorePairs(row, third, Simd.ZipLow(x, y));
        StorePairs(row + 1, third + 1, Simd.ZipLow(y, z));
        StorePairs(After(row, stride), After(third, stride), Simd.ZipHigh(x, y));
        StorePairs(After(row, stride) + 1, After(third, stride) + 1, Simd.ZipHigh(y, z));
    }

    [MethodImpl(Inline)]
    public static void StoreColumn<T>(T* first, Vector128<double> column) where T : unmanaged
    {
        if (sizeof(T) == sizeof(float))
        {
            *(double*)first = Vector128.Narrow(column, column).AsDouble().ToScalar();
        }
        else
        {
            column.Store((double*)first);
        }
    }

    [MethodImpl(Inline)]
    public static void StoreColumn(float* first, Vector256<double> column) => Avx.ConvertToVector128Single(column).Store(first);

    [MethodImpl(Inline)]
    public static void StoreColumn(double* first, Vector256<double> column) => column.Store(first);

    [MethodImpl(Inline)]
    private static T* After<T>(T* row, nint bytes) where T : unmanaged => (T*)((byte*)row + bytes);

    [MethodImpl(Inline)]
    private static Vector128<double> LoadPair<T>(T* pair) where T : unmanaged => sizeof(T) == sizeof(float)
        ? Vector128.WidenLower(Vector128.CreateScalarUnsafe(*(double*)pair).AsSingle())
        : Vector128.Load((double*)pair);

    [MethodImpl(Inline)]
    private static Vector128<float> LoadPairs(float* lower, float* upper) =>
        Sse.LoadHigh(Sse2.LoadScalarVector128((double*)lower).AsSingle(), upper);

    [MethodImpl(Inline)]
    private static void StorePairs(float* lower, float* upper, Vector128<float> pairs)
    {
        Sse.StoreLow(lower, pairs);
        Sse.StoreHigh(upper, pairs);
    }

    [MethodImpl(Inline)]
    private static void StorePairs(double* lower, double* upper, Vector256<double> pairs)
    {
        pairs.GetLower().Store(lower);
        pairs.GetUpper().Store(upper);
    }
#endif
}
