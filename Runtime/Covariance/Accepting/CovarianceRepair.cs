using PluckerGen.Space;

using static PluckerGen.Covariance.CovarianceEntries;

namespace PluckerGen.Covariance;

/// <summary>
/// Factors a covariance that rounding has left indefinite, by setting its correlation matrix's negative eigenvalues to zero.
/// </summary>
internal static class CovarianceRepair
{
    /// <param name="covariance">C, whose entries have passed their checks.</param>
    /// <param name="tolerance">What its entries are allowed.</param>
    /// <param name="factor">Square. Its first <paramref name="rank"/> columns become G.</param>
    /// <param name="space">Room to work in, twice C's size.</param>
    /// <param name="rank">The number of eigenvalues kept.</param>
    /// <param name="defect">How far below zero the least one was.</param>
    public static CovarianceFault Factor<T>(
        ReadOnlySpan<T> covariance, in EntryTolerance tolerance, Columns factor, Span<double> space, out int rank, out double defect)
        where T : unmanaged
    {
        int size = factor.Rows;
        Span<double> own = stackalloc double[size], raised = stackalloc double[size];
        for (int i = 0; i < size; i++)
        {
            double variance = Variance(covariance, size, i);
            raised[i] = tolerance.Deviation(i, variance);
            own[i] = variance > 0 ? Math.Sqrt(variance) : raised[i];
        }

        // A small variance is taken to have cancelled only if the matrix makes no sense otherwise.
        CovarianceFault fault = Factor(covariance, own, factor, space, out rank, out defect);
        bool mayRaise = fault.Exists && !own.SequenceEqual(raised);
        return mayRaise && !Factor(covariance, raised, factor, space, out rank, out defect).Exists ? default : fault;
    }

    private static CovarianceFault Factor<T>(
        ReadOnlySpan<T> covariance, ReadOnlySpan<double> deviations, Columns factor, Span<double> space, out int rank, out double defect)
        where T : unmanaged
    {
        (rank, defect) = (0, 0);
        int size = factor.Rows;
        Columns correlation = new(space, size, size), axes = new(space.Slice(size * size), size, size);
        CovarianceFault fault = Correlate(covariance, deviations, correlation);
        if (fault.Exists)
        {
            return fault;
        }

        SymmetricEigen.Diagonalise(correlation, axes);
        for (int k = 0; k < size; k++)
        {
            double eigenvalue = correlation[k, k];
            defect = Math.Max(defect, -eigenvalue);
            if (eigenvalue > Rounding(covariance, deviations, axes[k]))
            {
                double length = Math.Sqrt(eigenvalue);
                for (int i = 0; i < size; i++)
                {
                    factor[i, rank] = deviations[i] * (length * axes[i, k]);
                }

                rank++;
            }
        }

        return defect <= EntryTolerance.Correlation ? default : new CovarianceFault(FaultKind.Indefinite, measure: -defect);
    }

    /// <summary>
    /// The largest eigenvalue along an axis that is only rounding. A raised deviation shrinks a real variance's eigenvalue, so it
    /// shrinks this too.
    /// </summary>
    private static double Rounding<T>(ReadOnlySpan<T> covariance, ReadOnlySpan<double> deviations, ReadOnlySpan<double> axis)
        where T : unmanaged
    {
        double share = 0;
        for (int i = 0; i < axis.Length; i++)
        {
            double part = deviations[i] == 0 ? 0 : axis[i] * (Deviation(covariance, axis.Length, i) / deviations[i]);
            share += part * part;
        }

        return Math.Max(share * CovarianceFactor.Rounding<T>(axis.Length), CovarianceFactor.Rounding<double>(axis.Length));
    }

    private static CovarianceFault Correlate<T>(ReadOnlySpan<T> covariance, ReadOnlySpan<double> deviations, Columns correlation)
        where T : unmanaged
    {
        int size = deviations.Length;
        for (int i = 0; i < size; i++)
        {
            for (int j = i; j < size; j++)
            {
                double entry = Mean(covariance, size, j, i);
                correlation[i, j] = correlation[j, i] = entry == 0 ? 0 : entry / deviations[i] / deviations[j];
                if (Math.Abs(correlation[i, j]) > 1 + EntryTolerance.Correlation)
                {
                    return OverCorrelation(covariance, size, i, j);
                }
            }
        }

        return default;
    }
}
