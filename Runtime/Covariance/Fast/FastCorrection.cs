using System.Runtime.CompilerServices;
using PluckerGen.Kernels;
using PluckerGen.Space;

namespace PluckerGen.Covariance;

/// <summary>
/// Feeds the covariance kernels, which solve the usual short line without eigenvectors. One line runs through the same
/// formula as a group does, so the two agree in their bits and in what they turn down.
/// </summary>
internal static unsafe class FastCorrection
{
    public const int LargestDimension = 4;

    private const int LongestLine = 2 * LargestDimension, MostEntries = LongestLine * LongestLine;

    /// <summary>False, with nothing written, if the line is turned down.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static bool TryCorrect<T>(
        Span<T> direction, Span<T> moment, ReadOnlySpan<T> covariance, Span<T> correctedCovariance, out double squaredDistance)
        where T : unmanaged
    {
        int n = direction.Length;
        squaredDistance = 0;
        if (n > LargestDimension)
        {
            return false;
        }

        double* space = stackalloc double[2 * MostEntries + 2 * LongestLine + 1];
        double* x = space + MostEntries + LongestLine, y = x + n, triangle = x + LongestLine + 1;
        fixed (T* a = direction, b = moment, entries = covariance, corrected = correctedCovariance)
        {
            double* matrix = LaneGroups.Widened(entries, covariance.Length, space + LongestLine);
            double* wideA = LaneGroups.Widened(a, n, space), wideB = LaneGroups.Widened(b, n, space + n);
            if (CovarianceKernels.Line(1, n, wideA, wideB, matrix, x, Jitter<T>(), Real.Epsilon<T>()) == 0)
            {
                return false;
            }

            LaneGroups.ScatterLane(x, 1, n, a);
            LaneGroups.ScatterLane(y, 1, n, b);
            squaredDistance = y[n];
            if (!correctedCovariance.IsEmpty)
            {
                bool isProjected = CovarianceKernels.Covariance(1, n, x, y, matrix, triangle, Jitter<T>()) != 0;
                StoreCovariance(isProjected ? triangle : null, 1, n, a, b, hasMoved: squaredDistance > 0, entries, corrected);
            }
        }

        return true;
    }

    /// <summary>
    /// A second try, with G·Gᵀ. That needs no more jitter than a <c>double</c> does, so it hides less of a thin covariance.
    /// </summary>
    public static bool TryCorrectRepaired<T>(Span<T> direction, Span<T> moment, Columns factor, out double squaredDistance)
        where T : unmanaged
    {
        int n = direction.Length, size = 2 * n;
        squaredDistance = 0;
        if (n > LargestDimension)
        {
            return false;
        }

        double* matrix = stackalloc double[MostEntries + 2 * LongestLine + 1];
        double* line = matrix + MostEntries, x = line + LongestLine;
        for (int i = 0; i < size; i++)
        {
            line[i] = Real.Widen(i < n ? direction[i] : moment[i - n]);
            for (int j = 0; j <= i; j++)
            {
                matrix[i * size + j] = matrix[j * size + i] = factor.RowProduct(i, j);
            }
        }

        // The jitter also sets the least gᵀCg that counts, which must be far above the square of the input's rounding.
        double jitter = Math.Max(Jitter<double>(), Jitter<T>() * Jitter<T>());
        if (CovarianceKernels.Line(1, n, line, line + n, matrix, x, jitter, Real.Epsilon<T>()) == 0)
        {
            return false;
        }

        for (int i = 0; i < n; i++)
        {
            (direction[i], moment[i]) = (Real.Round<T>(x[i]), Real.Round<T>(x[n + i]));
        }

        squaredDistance = x[size];
        return true;
    }

    /// <summary>The number of doubles that <see cref="CorrectGroup"/> works in.</summary>
    public static int SpaceFor(int dimension, int width) => (8 * dimension * dimension + 4 * dimension + 1) * width;

    /// <summary>
    /// Corrects one line for each lane, and gives a bit for each that it solved. Nothing is written for the others. Outputs may
    /// be null.
    /// </summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static uint CorrectGroup<T>(
        int width, int n, T* lines, T* covariances, T* correctedCovariances, T* squaredDistances, double* space)
        where T : unmanaged
    {
        int size = 2 * n, entries = size * size;
        double* a = space, matrix = a + size * width, x = matrix + entries * width, distances = x + size * width, spare = distances + width;
        LaneGroups.Gather(LaneGroups.Widened(lines, size * width, x), size, width, a);
        LaneGroups.Gather(LaneGroups.Widened(covariances, entries * width, spare), entries, width, matrix);

        uint solved = CovarianceKernels.Line(width, n, a, a + n * width, matrix, x, Jitter<T>(), Real.Epsilon<T>());
        uint projected =
            correctedCovariances == null ? 0 : CovarianceKernels.Covariance(width, n, x, x + n * width, matrix, spare, Jitter<T>());
        for (int lane = 0; lane < width; lane++, lines += size)
        {
            if ((solved >> lane & 1) == 0)
            {
                continue;
            }

            LaneGroups.ScatterLane(x + lane, width, size, lines);
            if (squaredDistances != null)
            {
                squaredDistances[lane] = Real.Round<T>(distances[lane]);
            }

            if (correctedCovariances != null)
            {
                double* triangle = (projected >> lane & 1) != 0 ? spare + lane : null;
                StoreCovariance(
                    triangle, width, n, lines, lines + n, hasMoved: distances[lane] > 0,
                    covariances + lane * entries, correctedCovariances + lane * entries);
            }
        }

        return solved;
    }

    /// <summary>
    /// The share of each variance that is added to it. It covers the rounding of the entries, and in <c>double</c> that of the
    /// factorisation too.
    /// </summary>
    private static double Jitter<T>() => (typeof(T) == typeof(float) ? 4 : 64) * Real.Epsilon<T>();

    /// <summary>Stores a kernel's lower triangle, or works the matrix out with more care where the kernel gave none.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void StoreCovariance<T>(double* triangle, nint width, int n, T* x, T* y, bool hasMoved, T* covariance, T* corrected)
        where T : unmanaged
    {
        int size = 2 * n;
        if (triangle == null)
        {
            ProjectedCovariance.Write<T>(new(x, n), new(y, n), hasMoved, new(covariance, size * size), new(corrected, size * size));
            return;
        }

        for (nint i = 0; i < size; i++)
        {
            T* row = corrected + i * size, column = corrected + i;
            for (nint j = 0; j < i; j++, triangle += width, column += size)
            {
                row[j] = *column = Real.Round<T>(*triangle);
            }

            row[i] = ProjectedCovariance.Rounded<T>(*triangle);
            triangle += width;
        }
    }
}
