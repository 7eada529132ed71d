using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif
using PluckerGen.Kernels;

namespace PluckerGen.Covariance;

/// <summary>
/// Moves numbers between the caller's memory and the covariance kernels', which is in <c>double</c> with one line in each lane.
/// </summary>
internal static unsafe class LaneGroups
{
    /// <summary>The numbers themselves if they are doubles, or else their copy in <paramref name="room"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double* Widened<T>(T* numbers, int count, double* room) where T : unmanaged
    {
        if (typeof(T) == typeof(double))
        {
            return (double*)numbers;
        }

        int whole = count & ~3;
        if (whole > 0)
        {
            Conversion.Widen((float*)numbers, room, whole);
        }

        for (int i = whole; i < count; i++)
        {
            room[i] = Real.Widen(numbers[i]);
        }

        return room;
    }

    /// <summary>Puts each of <paramref name="width"/> consecutive rows, of an even length, into a lane.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Gather(double* rows, nint length, int width, double* lanes)
    {
#if NET
        // Whole registers are stored, because a kernel's load would have to wait for the parts of one.
        if (Avx.IsSupported && width >= 4)
        {
            for (double* end = rows + length; rows < end; rows += 2, lanes += 2 * width)
            {
                (Vector256<double> first, Vector256<double> second) = TwoColumns(rows, length);
                if (width == 4)
                {
                    first.Store(lanes);
                    second.Store(lanes + 4);
                }
                else
                {
                    (Vector256<double> firstUpper, Vector256<double> secondUpper) = TwoColumns(rows + 4 * length, length);
                    StoreJoined(first, firstUpper, lanes);
                    StoreJoined(second, secondUpper, lanes + 8);
                }
            }

            return;
        }
#endif
        Transposition.Copy(rows, length, lanes, width, width, (int)length);
    }

    /// <summary>Rounds one lane's numbers into a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ScatterLane<T>(double* lane, nint width, nint length, T* row) where T : unmanaged
    {
        for (nint i = 0; i < length; i++, lane += width)
        {
            row[i] = Real.Round<T>(*lane);
        }
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector256<double> First, Vector256<double> Second) TwoColumns(double* rows, nint length)
    {
        Vector256<double> even = Simd.LoadHalves(rows, rows + 2 * length), odd = Simd.LoadHalves(rows + length, rows + 3 * length);
        return (Simd.ZipLow(even, odd), Simd.ZipHigh(even, odd));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreJoined(Vector256<double> lower, Vector256<double> upper, double* lanes) =>
        Vector512.Create(lower, upper).Store(lanes);
#endif
}
