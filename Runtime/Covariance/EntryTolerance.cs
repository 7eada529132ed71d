using static PluckerGen.Covariance.CovarianceEntries;

namespace PluckerGen.Covariance;

/// <summary>
/// How far a covariance's entry may be off, whatever its own variances. Those may have cancelled to nothing, and then
/// hold the rounding of the larger numbers they were computed from. Each entry is judged by its own halves, which have
/// different units, and a huge variance that marks an unknown coordinate excuses nothing.
/// </summary>
internal readonly struct EntryTolerance
{
    /// <summary>The part of the correlation matrix that counts as rounding: 1%, and a little so that 1% itself passes in <c>float</c>.</summary>
    public const double Correlation = 0.01001;

    /// <summary>No smaller variance is written to mean "unknown".</summary>
    private const double SmallestMark = 100;

    /// <summary>A variance this many times all others says nothing about their rounding.</summary>
    private const double Outlier = 1000;

    /// <summary>ε to the power ⅔, written out because hosts round powers differently.</summary>
    private const double DoubleRemainder = 3.67e-11, SingleRemainder = 2.43e-5;

    private readonly int dimension;
    private readonly double directionDeviation, momentDeviation, floor, least, most, asymmetry, remainder;

    private EntryTolerance(int dimension, double directionVariance, double momentVariance, (double Trusted, double Typical) variance, double epsilon)
    {
        this.dimension = dimension;
        directionDeviation = Math.Sqrt(directionVariance);
        momentDeviation = Math.Sqrt(momentVariance);

        // A half that should be zero may hold what cancellation left of the other.
        floor = 2 * dimension * epsilon * Math.Max(directionVariance, momentVariance);
        least = 2 * dimension * epsilon * variance.Trusted;
        most = Correlation * variance.Typical;

        // A covariance is usually the product of a long calculation, and Kalman updates lose symmetry fastest.
        asymmetry = Math.Sqrt(epsilon);
        remainder = Math.Max(8 * dimension * epsilon, epsilon == Real.DoubleEpsilon ? DoubleRemainder : SingleRemainder);
    }

    public static EntryTolerance Of<T>(ReadOnlySpan<T> covariance, int size) where T : unmanaged
    {
        Span<double> all = stackalloc double[size], unmarked = stackalloc double[size];
        int unmarkedCount = 0;
        double direction = 0, moment = 0, trusted = 0;
        for (int i = 0; i < size; i++)
        {
            double variance = all[i] = Math.Max(0, Variance(covariance, size, i));
            (direction, moment) = i < size / 2 ? (Math.Max(direction, variance), moment) : (direction, Math.Max(moment, variance));
            trusted = variance < SmallestMark ? Math.Max(trusted, variance) : trusted;
            if (variance < SmallestMark || !IsUncorrelated(covariance, size, i))
            {
                unmarked[unmarkedCount++] = variance;
            }
        }

        // Where most variances of a diagonal matrix are large, that is its unit rather than a mark.
        if (unmarkedCount < size / 2 && IsDiagonal(covariance, size))
        {
            trusted = Math.Max(trusted, Ranked(all, size / 2));
        }

        double runnerUp = Ranked(all, 1), ceiling = Math.Max(direction, moment) > Outlier * runnerUp ? runnerUp : double.MaxValue;
        double typical = Ranked(unmarked.Slice(0, unmarkedCount), (unmarkedCount - 1) / 2);
        return new EntryTolerance(size / 2, Math.Min(direction, ceiling), Math.Min(moment, ceiling), (trusted, typical), Real.Epsilon<T>());
    }

    /// <summary>For the difference between entries (i, j) and (j, i).</summary>
    public double Asymmetry(int i, int j) => Limited(asymmetry * Deviation(i) * Deviation(j) + floor);

    /// <summary>For what the factorisation leaves of entry (i, j).</summary>
    public double Remainder(int i, int j) => Limited(remainder * Deviation(i) * Deviation(j) + floor);

    private static bool IsUncorrelated<T>(ReadOnlySpan<T> covariance, int size, int i) where T : unmanaged
    {
        double bound = Correlation * Math.Sqrt(Variance(covariance, size, i));
        for (int j = 0; j < size; j++)
        {
            if (j != i && Math.Abs(Mean(covariance, size, i, j)) > bound * Math.Sqrt(Math.Abs(Variance(covariance, size, j))))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsDiagonal<T>(ReadOnlySpan<T> covariance, int size) where T : unmanaged
    {
        for (int i = 0; i < size - 1; i++)
        {
            if (!Vectors.IsZero(covariance.Slice(i * (size + 1) + 1, size)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The value at this place, counting down from the largest at 0. It is 0 if there are none.</summary>
    private static double Ranked(ReadOnlySpan<double> values, int place)
    {
        double found = 0;
        foreach (double value in values)
        {
            int atLeast = 0;
            foreach (double other in values)
            {
                atLeast += other >= value ? 1 : 0;
            }

            found = atLeast > place && value > found ? value : found;
        }

        return found;
    }

    private double Limited(double tolerance) => Math.Max(least, Math.Min(most, tolerance));

    private double Deviation(int index) => index < dimension ? directionDeviation : momentDeviation;
}
