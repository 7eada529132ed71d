using static PluckerGen.Covariance.CovarianceEntries;

namespace PluckerGen.Covariance;

/// <summary>
/// The sizes of a covariance's variances, told apart from marks: huge variances, correlated with nothing, that were
/// written to mean "unknown". Nothing was computed from a mark, so it left no rounding in other entries.
/// </summary>
internal struct VarianceScales
{
    /// <summary>No smaller variance is written to mean "unknown".</summary>
    private const double SmallestMark = 100;

    /// <summary>A mark is more than this many times any variance that is correlated with another.</summary>
    private const double MarkRatio = 10;

    /// <summary>A variance this many times all others says little about their rounding, even if it is no mark.</summary>
    private const double OutlierRatio = 1000;

    /// <summary>Uncorrelated variances up to this size may be real even if they are the only ones. Their rounding is far below 1.</summary>
    private const double LargestSingleUnit = 2e4, LargestDoubleUnit = 1e7;

    /// <summary>The largest of all.</summary>
    public double Largest { get; private set; }

    /// <summary>The second largest of all.</summary>
    public double RunnerUp { get; private set; }

    /// <summary>The largest that is no mark.</summary>
    public double Unmarked { get; private set; }

    /// <summary>The largest that could not even be mistaken for a mark.</summary>
    public double Trusted { get; private set; }

    /// <summary>The median of those that are positive and no marks, or 0 if there are none.</summary>
    public double Typical { get; private set; }

    /// <summary>The direction's largest, without marks and outliers.</summary>
    public double Direction { get; private set; }

    /// <summary>The moment's largest, without marks and outliers.</summary>
    public double Moment { get; private set; }

    public static VarianceScales Of<T>(ReadOnlySpan<T> covariance, int size) where T : unmanaged
    {
        Span<double> variances = stackalloc double[size];
        double smallestMark = SmallestMark;
        for (int i = 0; i < size; i++)
        {
            variances[i] = Math.Max(0, Variance(covariance, size, i));
            if (MarkRatio * variances[i] > smallestMark && IsCorrelated(covariance, size, i))
            {
                smallestMark = MarkRatio * variances[i];
            }
        }

        double largestUnit = typeof(T) == typeof(float) ? LargestSingleUnit : LargestDoubleUnit;
        VarianceScales scales = Of(variances, smallestMark);
        if (scales.Typical == 0)
        {
            // No other variance is positive, so the large ones may be real.
            scales.Direction = Math.Min(largestUnit, Vectors.Largest<double>(variances.Slice(0, size / 2)));
            scales.Moment = Math.Min(largestUnit, Vectors.Largest<double>(variances.Slice(size / 2)));
            scales.Unmarked = Math.Max(scales.Direction, scales.Moment);
        }

        // Where most variances of a diagonal matrix are large, that is its unit.
        double median = Ranked(variances, size / 2);
        scales.Trusted = median <= largestUnit && IsDiagonal(covariance, size) ? Math.Max(scales.Trusted, median) : scales.Trusted;
        return scales;
    }

    private static VarianceScales Of(ReadOnlySpan<double> variances, double smallestMark)
    {
        var scales = new VarianceScales { RunnerUp = Ranked(variances, 1) };
        Span<double> unmarked = stackalloc double[variances.Length];
        int count = 0;
        for (int i = 0; i < variances.Length; i++)
        {
            double variance = variances[i];
            scales.Largest = Math.Max(scales.Largest, variance);
            if (variance == 0 || variance >= smallestMark)
            {
                continue;
            }

            unmarked[count++] = variance;
            scales.Unmarked = Math.Max(scales.Unmarked, variance);
            scales.Trusted = variance < SmallestMark ? Math.Max(scales.Trusted, variance) : scales.Trusted;
            if (variance / OutlierRatio <= scales.RunnerUp || scales.RunnerUp == 0)
            {
                (scales.Direction, scales.Moment) = 2 * i < variances.Length
                    ? (Math.Max(scales.Direction, variance), scales.Moment)
                    : (scales.Direction, Math.Max(scales.Moment, variance));
            }
        }

        scales.Typical = Ranked(unmarked.Slice(0, count), (count - 1) / 2);
        return scales;
    }

    private static bool IsCorrelated<T>(ReadOnlySpan<T> covariance, int size, int i) where T : unmanaged
    {
        double bound = EntryTolerance.Correlation * Deviation(covariance, size, i);
        for (int j = 0; j < size; j++)
        {
            if (j != i && Math.Abs(Mean(covariance, size, i, j)) > bound * Deviation(covariance, size, j))
            {
                return true;
            }
        }

        return false;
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
}
