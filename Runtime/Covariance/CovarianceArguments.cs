namespace PluckerGen.Covariance;

/// <summary>
/// Checks the lengths and places of spans. Parameters are named as in the public members, so that exceptions name them rightly.
/// </summary>
internal static class CovarianceArguments
{
    private const int LargestDimension = 64;

    public static void CheckLine<T>(ReadOnlySpan<T> direction, ReadOnlySpan<T> covariance, ReadOnlySpan<T> correctedCovariance)
    {
        int size = 2 * direction.Length;
        if (direction.Length > LargestDimension)
        {
            throw new ArgumentException(TooLarge(direction.Length), nameof(direction));
        }

        if (covariance.Length != size * size)
        {
            throw WrongSize(size, covariance.Length, nameof(covariance));
        }

        if (!correctedCovariance.IsEmpty)
        {
            CheckCorrected(covariance, correctedCovariance, nameof(correctedCovariance));
        }
    }

    /// <param name="lines">The lines, as structs or as their coordinates.</param>
    /// <param name="count">How many lines that is.</param>
    /// <param name="dimension">The number of coordinates in each half of a line.</param>
    /// <param name="covariances">One matrix for each line.</param>
    /// <param name="correctedCovariances">Room for as many, or none.</param>
    /// <param name="squaredDistances">Room for a number for each line, or none.</param>
    public static void CheckBatch<TLine, T>(
        ReadOnlySpan<TLine> lines, int count, int dimension,
        ReadOnlySpan<T> covariances, ReadOnlySpan<T> correctedCovariances, ReadOnlySpan<T> squaredDistances)
        where T : unmanaged
    {
        if (dimension > LargestDimension)
        {
            throw new ArgumentOutOfRangeException(nameof(dimension), dimension, TooLarge(dimension));
        }

        int size = 2 * dimension;
        if (covariances.Length != (long)count * size * size)
        {
            throw new ArgumentException(
                $"{count} lines need a {size}×{size} covariance each, which is {(long)count * size * size} entries, "
                + $"but there are {covariances.Length}.",
                nameof(covariances));
        }

        Arguments.CheckApart(covariances, nameof(covariances), lines, "the lines");
        if (!correctedCovariances.IsEmpty)
        {
            CheckCorrected(covariances, correctedCovariances, nameof(correctedCovariances));
            Arguments.CheckApart(correctedCovariances, nameof(correctedCovariances), lines, "the lines");
        }

        if (!squaredDistances.IsEmpty)
        {
            Arguments.CheckRoom(squaredDistances.Length, count, nameof(squaredDistances));
            Arguments.CheckApart(squaredDistances, nameof(squaredDistances), lines, "the lines");
            Arguments.CheckApart(squaredDistances, nameof(squaredDistances), covariances, "the covariances");
            Arguments.CheckApart(squaredDistances, nameof(squaredDistances), correctedCovariances, "the corrected covariances");
        }
    }

    private static void CheckCorrected<T>(ReadOnlySpan<T> input, ReadOnlySpan<T> output, string name)
    {
        Arguments.CheckRoom(output.Length, input.Length, name);
        if (input.Overlaps(output) && input != output.Slice(0, input.Length))
        {
            throw new ArgumentException("A covariance's output must start where its input does, or not overlap it at all.", name);
        }
    }

    private static string TooLarge(int dimension) => $"A covariance can be used up to dimension {LargestDimension}, not {dimension}.";

    private static ArgumentException WrongSize(int size, int length, string name) =>
        new($"The covariance must have {size}×{size} entries, but has {length}.", name);
}
