namespace PluckerGen.Covariance;

/// <summary>Corrects lines that are stored one after another, each under its own covariance.</summary>
internal static class CovarianceBatch
{
    /// <summary>The arguments have been checked. Gives the number of lines that were left as they are.</summary>
    public static int Correct<T>(Span<T> coordinates, int dimension, ReadOnlySpan<T> covariances, Span<T> correctedCovariances, Span<T> squaredDistances)
        where T : unmanaged
    {
        int size = 2 * dimension, entries = size * size, left = 0;
        for (int i = 0; i < coordinates.Length / size; i++)
        {
            ReadOnlySpan<T> covariance = covariances.Slice(i * entries, entries);
            Span<T> line = coordinates.Slice(i * size, size), corrected = correctedCovariances.IsEmpty ? default : correctedCovariances.Slice(i * entries, entries);
            if (CovarianceCorrection.CorrectAnyLine(line.Slice(0, dimension), line.Slice(dimension), covariance, corrected, out double squaredDistance).Exists)
            {
                CovarianceCorrection.Keep(covariance, corrected, out squaredDistance);
            }

            left += double.IsNaN(squaredDistance) ? 1 : 0;
            if (!squaredDistances.IsEmpty)
            {
                squaredDistances[i] = Real.Round<T>(squaredDistance);
            }
        }

        return left;
    }
}
