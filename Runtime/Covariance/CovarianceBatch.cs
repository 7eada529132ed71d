using System.Runtime.CompilerServices;
using PluckerGen.Kernels;

namespace PluckerGen.Covariance;

/// <summary>Corrects lines that are stored one after another, each under its own covariance.</summary>
internal static unsafe class CovarianceBatch
{
    /// <summary>The arguments have been checked. Gives the number of lines that were left as they are.</summary>
    public static int Correct<T>(
        Span<T> coordinates, int dimension, ReadOnlySpan<T> covariances, Span<T> correctedCovariances, Span<T> squaredDistances)
        where T : unmanaged => Correct(coordinates, dimension, covariances, correctedCovariances, squaredDistances, Simd.RegisterBits);

    /// <summary>Corrects with registers of a given size, or with scalar code for 0.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static int Correct<T>(
        Span<T> coordinates, int dimension, ReadOnlySpan<T> covariances, Span<T> correctedCovariances,
        Span<T> squaredDistances, int registerBits)
        where T : unmanaged
    {
        int size = 2 * dimension, entries = size * size, count = coordinates.Length / size, width = registerBits / 64, left = 0;
        int grouped = width > 0 && dimension <= FastCorrection.LargestDimension ? count - count % width : 0;
        if (grouped > 0)
        {
            double* space = stackalloc double[FastCorrection.SpaceFor(dimension, width) + Simd.CacheLine / sizeof(double)];
            space = Simd.Aligned(space);
            fixed (T* lines = coordinates, matrices = covariances, corrected = correctedCovariances, distances = squaredDistances)
            {
                for (int first = 0; first < grouped; first += width)
                {
                    uint solved = FastCorrection.CorrectGroup(
                        width, dimension, lines + first * size, matrices + first * entries,
                        At(corrected, first * entries), At(distances, first), space);
                    for (uint rest = ~solved & ((1u << width) - 1), line = (uint)first; rest != 0; rest >>= 1, line++)
                    {
                        left += (rest & 1) == 0 ? 0 : CorrectOne(
                            (int)line, mayBeFast: false, coordinates, dimension, covariances, correctedCovariances, squaredDistances);
                    }
                }
            }
        }

        for (int line = grouped; line < count; line++)
        {
            left += CorrectOne(line, mayBeFast: true, coordinates, dimension, covariances, correctedCovariances, squaredDistances);
        }

        return left;
    }

    /// <summary>An output that is not wanted is null.</summary>
    private static T* At<T>(T* output, int index) where T : unmanaged => output == null ? null : output + index;

    /// <summary>Gives 1 if the line is left as it is, and otherwise 0.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static int CorrectOne<T>(
        int line, bool mayBeFast, Span<T> coordinates, int dimension, ReadOnlySpan<T> covariances,
        Span<T> correctedCovariances, Span<T> squaredDistances)
        where T : unmanaged
    {
        int size = 2 * dimension, entries = size * size;
        ReadOnlySpan<T> covariance = covariances.Slice(line * entries, entries);
        Span<T> direction = coordinates.Slice(line * size, dimension), moment = coordinates.Slice(line * size + dimension, dimension);
        Span<T> corrected = correctedCovariances.IsEmpty ? default : correctedCovariances.Slice(line * entries, entries);
        if (!(mayBeFast && FastCorrection.TryCorrect(direction, moment, covariance, corrected, out double squaredDistance))
            && CovarianceCorrection.CheckAndCorrect(direction, moment, covariance, corrected, out squaredDistance).Exists)
        {
            CovarianceCorrection.Keep(covariance, corrected, out squaredDistance);
        }

        if (!squaredDistances.IsEmpty)
        {
            squaredDistances[line] = Real.Round<T>(squaredDistance);
        }

        return double.IsNaN(squaredDistance) ? 1 : 0;
    }
}
