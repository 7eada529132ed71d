namespace PluckerGen.Covariance;

/// <summary>Checks a covariance C and factors it as G·Gᵀ, by Cholesky's method with pivoting. G has one column per unit of rank.</summary>
internal static class CovarianceFactor
{
    /// <summary>In ε. What a singular covariance's last pivot can gather from its entries' rounding, even in few dimensions.</summary>
    private const int FewestRoundings = 32;

    /// <param name="covariance">C, row-major.</param>
    /// <param name="rest">A square matrix to work in, of C's size.</param>
    /// <param name="space">Room for G.</param>
    public static Columns Find<T>(ReadOnlySpan<T> covariance, Columns rest, Span<double> space) where T : unmanaged
    {
        int size = rest.Rows;
        if (!Real.IsFinite(Vectors.Largest(covariance)))
        {
            throw new ArgumentException("The covariance has an entry that is NaN or infinite.", nameof(covariance));
        }

        var tolerance = EntryTolerance.Of(covariance, size);
        LoadSymmetric(covariance, rest, tolerance);

        var factor = new Columns(space, size, size);
        int rank = 0;
        for (int pivot; (pivot = FindPivot(rest, covariance, Math.Max(size, FewestRoundings) * Real.Epsilon<T>())) >= 0; rank++)
        {
            Eliminate(rest, pivot, factor[rank]);
        }

        for (int entry = 0; entry < rest.Entries.Length; entry++)
        {
            if (!(Math.Abs(rest.Entries[entry]) <= tolerance.Remainder(entry / size, entry % size)))
            {
                throw new ArgumentException("The covariance is not positive semi-definite.", nameof(covariance));
            }
        }

        return new Columns(space, size, rank);
    }

    private static void LoadSymmetric<T>(ReadOnlySpan<T> covariance, Columns matrix, in EntryTolerance tolerance) where T : unmanaged
    {
        for (int i = 0; i < matrix.Rows; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double lower = Real.Widen(covariance[i * matrix.Rows + j]), upper = Real.Widen(covariance[j * matrix.Rows + i]);
                if (Math.Abs(upper - lower) > tolerance.Asymmetry(i, j))
                {
                    throw new ArgumentException(
                        $"The covariance is not symmetric: entries ({i}, {j}) and ({j}, {i}) differ. If that is drift, pass the mean of it and its transpose.",
                        nameof(covariance));
                }

                matrix[i, j] = matrix[j, i] = lower + (upper - lower) / 2;
            }
        }
    }

    /// <summary>
    /// The largest variance not yet explained, or −1. Each is judged against its own first value, not against the
    /// others, since variances many orders apart are normal.
    /// </summary>
    private static int FindPivot<T>(Columns rest, ReadOnlySpan<T> covariance, double rounding) where T : unmanaged
    {
        int pivot = -1;
        double largest = 0;
        for (int i = 0; i < rest.Rows; i++)
        {
            if (rest[i, i] > largest && rest[i, i] > rounding * Real.Widen(covariance[i * rest.Rows + i]))
            {
                (pivot, largest) = (i, rest[i, i]);
            }
        }

        return pivot;
    }

    private static void Eliminate(Columns rest, int pivot, Span<double> column)
    {
        double deviation = Math.Sqrt(rest[pivot, pivot]);
        for (int i = 0; i < column.Length; i++)
        {
            // In a true covariance no entry exceeds the pivot's. The limit keeps a tiny pivot from magnifying rounding.
            column[i] = Math.Max(-deviation, Math.Min(deviation, rest[i, pivot] / deviation));
        }

        for (int j = 0; j < column.Length; j++)
        {
            Vectors.AddMultiple(rest[j], -column[j], column);
        }

        rest[pivot, pivot] = 0;
    }
}
