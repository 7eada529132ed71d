using PluckerGen.Space;

namespace PluckerGen.Covariance;

/// <summary>A covariance C as G·Gᵀ, with what rounding did to it repaired. G has one column per unit of rank.</summary>
internal readonly ref struct CovarianceFactor
{
    /// <summary>In ε. What a singular covariance's last pivot can gather from its entries' rounding, even in few dimensions.</summary>
    private const int FewestRoundings = 32;

    private const double LargestDroppedShare = 1e-6;

    private CovarianceFactor(Columns columns, double defect)
    {
        Columns = columns;
        Defect = defect;
    }

    /// <summary>G.</summary>
    public Columns Columns { get; }

    /// <summary>How much of the correlation matrix was repaired, if that is more than the scalar's own rounding explains.</summary>
    public double Defect { get; }

    /// <summary>The share of a variance that the precision of <typeparamref name="T"/> cannot tell from zero.</summary>
    public static double Rounding<T>(int size) => Math.Max(size, FewestRoundings) * Real.Epsilon<T>();

    /// <summary>Checks a covariance, and factors it unless there is a fault.</summary>
    /// <param name="covariance">C, row-major.</param>
    /// <param name="size">Its number of rows.</param>
    /// <param name="room">Room for G.</param>
    /// <param name="space">Room to work in, twice C's size.</param>
    /// <param name="factor">The result.</param>
    public static CovarianceFault Find<T>(
        ReadOnlySpan<T> covariance, int size, Span<double> room, Span<double> space, out CovarianceFactor factor)
        where T : unmanaged
    {
        factor = default;
        CovarianceFault fault = CovarianceEntries.Check(covariance, size, out EntryTolerance tolerance);
        if (fault.Exists)
        {
            return fault;
        }

        var rest = new Columns(space, size, size);
        factor = Cholesky(covariance, room, rest);
        if (IsOnlyRounding(rest, tolerance))
        {
            return default;
        }

        // What is left of a matrix that passed through float is dropped, at a fraction of the cost of eigenvalues.
        double share = LargestShare(rest, covariance);
        if (share <= LargestDroppedShare)
        {
            factor = new CovarianceFactor(factor.Columns, share);
            return default;
        }

        fault = CovarianceRepair.Factor(covariance, tolerance, new Columns(room, size, size), space, out int rank, out double defect);
        factor = new CovarianceFactor(new Columns(room, size, rank), defect);
        return fault;
    }

    /// <summary>Cholesky's method with pivoting, which leaves C − G·Gᵀ in <paramref name="rest"/>.</summary>
    public static CovarianceFactor Cholesky<T>(ReadOnlySpan<T> covariance, Span<double> room, Columns rest) where T : unmanaged
    {
        int size = rest.Rows, rank = 0;
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                rest[i, j] = rest[j, i] = CovarianceEntries.Mean(covariance, size, i, j);
            }
        }

        for (int pivot; (pivot = FindPivot(rest, covariance, Rounding<T>(size))) >= 0; rank++)
        {
            Eliminate(rest, pivot, room.Slice(rank * size, size));
        }

        return new CovarianceFactor(new Columns(room, size, rank), 0);
    }

    private static bool IsOnlyRounding(Columns rest, in EntryTolerance tolerance)
    {
        for (int i = 0; i < rest.Rows; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                if (!(Math.Abs(rest[i, j]) <= tolerance.Remainder(i, j)))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The largest entry of <paramref name="rest"/> as a share of its own two deviations.</summary>
    private static double LargestShare<T>(Columns rest, ReadOnlySpan<T> covariance) where T : unmanaged
    {
        double largest = 0;
        for (int i = 0; i < rest.Rows; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double deviations =
                    CovarianceEntries.Deviation(covariance, rest.Rows, i) * CovarianceEntries.Deviation(covariance, rest.Rows, j);
                largest = rest[i, j] == 0 ? largest : Math.Max(largest, Math.Abs(rest[i, j]) / deviations);
            }
        }

        return largest;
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
