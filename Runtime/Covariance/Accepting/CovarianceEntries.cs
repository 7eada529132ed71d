namespace PluckerGen.Covariance;

/// <summary>The checks that a covariance's entries must pass one by one.</summary>
internal static class CovarianceEntries
{
    /// <summary>Drivers write this for "no estimate", and cancellation does not leave it.</summary>
    private const double NoEstimate = -1;

    /// <summary>Entry (i, j) of the nearest symmetric matrix.</summary>
    public static double Mean<T>(ReadOnlySpan<T> covariance, int size, int i, int j) where T : unmanaged
    {
        double lower = Real.Widen(covariance[i * size + j]), upper = Real.Widen(covariance[j * size + i]);
        return lower + (upper - lower) / 2;
    }

    public static double Variance<T>(ReadOnlySpan<T> covariance, int size, int i) where T : unmanaged =>
        Real.Widen(covariance[i * size + i]);

    public static double Deviation<T>(ReadOnlySpan<T> covariance, int size, int i) where T : unmanaged =>
        Math.Sqrt(Math.Abs(Variance(covariance, size, i)));

    public static CovarianceFault Check<T>(ReadOnlySpan<T> covariance, int size, out EntryTolerance tolerance) where T : unmanaged
    {
        tolerance = default;
        for (int entry = 0; entry < covariance.Length; entry++)
        {
            if (!Real.IsFinite(Real.Widen(covariance[entry])))
            {
                return new CovarianceFault(FaultKind.NotFinite, entry / size, entry % size);
            }
        }

        tolerance = EntryTolerance.Of(covariance, size);
        Span<double> deviations = stackalloc double[size];
        for (int i = 0; i < size; i++)
        {
            double variance = Variance(covariance, size, i);
            if (variance < -tolerance.Shortfall(i) || variance == NoEstimate)
            {
                return new CovarianceFault(FaultKind.NegativeVariance, i, i);
            }

            deviations[i] = tolerance.Deviation(i, variance);
        }

        for (int i = 0; i < size; i++)
        {
            for (int j = i + 1; j < size; j++)
            {
                double difference = Math.Abs(Real.Widen(covariance[i * size + j]) - Real.Widen(covariance[j * size + i]));
                if (difference > EntryTolerance.Correlation * deviations[i] * deviations[j] && difference > tolerance.Asymmetry(i, j))
                {
                    return new CovarianceFault(FaultKind.Asymmetric, i, j);
                }

                if (IsPlainlyOverCorrelated(covariance, size, i, j, tolerance))
                {
                    return OverCorrelation(covariance, size, i, j);
                }
            }
        }

        return default;
    }

    public static CovarianceFault OverCorrelation<T>(ReadOnlySpan<T> covariance, int size, int i, int j) where T : unmanaged =>
        new(FaultKind.OverCorrelated, i, j, Mean(covariance, size, i, j) / Deviation(covariance, size, i) / Deviation(covariance, size, j));

    /// <summary>Rounding does not cross entries that are exactly zero, so the variances beyond them excuse nothing.</summary>
    private static bool IsPlainlyOverCorrelated<T>(ReadOnlySpan<T> covariance, int size, int i, int j, in EntryTolerance tolerance)
        where T : unmanaged
    {
        double first = Variance(covariance, size, i), second = Variance(covariance, size, j);
        double entry = Math.Abs(Mean(covariance, size, i, j)) / (1 + EntryTolerance.Correlation);
        if (!(first > 0 && second > 0 && entry / first * entry > second))
        {
            return false;
        }

        double linked = 0;
        for (int k = 0; k < size; k++)
        {
            bool isLinked = Mean(covariance, size, i, k) != 0 || Mean(covariance, size, j, k) != 0;
            linked = isLinked ? Math.Max(linked, Variance(covariance, size, k)) : linked;
        }

        return entry / (first + tolerance.Loss(i, linked)) * entry > second + tolerance.Loss(j, linked);
    }
}
