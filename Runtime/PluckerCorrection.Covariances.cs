using PluckerGen.Covariance;

namespace PluckerGen;

public static partial class PluckerCorrection
{
    /// <summary>Moves one line to the most likely valid one, given its uncertainty.</summary>
    /// <param name="direction">The direction: n coordinates, n being 2 to 64.</param>
    /// <param name="moment">The moment: n coordinates that do not overlap the direction.</param>
    /// <param name="covariance">The 2n×2n row-major covariance of the direction and the moment. It may be singular.</param>
    /// <exception cref="ArgumentException">A length does not fit, or the matrix is no covariance or allows no valid line.</exception>
    public static void Correct(Span<float> direction, Span<float> moment, ReadOnlySpan<float> covariance) => CorrectLine(direction, moment, covariance);

    /// <inheritdoc cref="Correct(Span{float}, Span{float}, ReadOnlySpan{float})"/>
    public static void Correct(Span<double> direction, Span<double> moment, ReadOnlySpan<double> covariance) => CorrectLine(direction, moment, covariance);

    /// <summary>Moves each line of a <c>[lines, 2n]</c> table to the most likely valid one, given its uncertainty.</summary>
    /// <param name="coordinates">Each line in turn: its direction, then its moment.</param>
    /// <param name="dimension">The number of coordinates in each half of a line, 2 to 64.</param>
    /// <param name="covariances">Each line's 2n×2n row-major covariance in turn.</param>
    /// <returns>How many lines were left as they are, because they are not finite or their covariance is refused.</returns>
    /// <exception cref="ArgumentException">A length does not fit, or the spans overlap.</exception>
    public static int CorrectWithCovariances(Span<float> coordinates, int dimension, ReadOnlySpan<float> covariances) =>
        WithCovariances(coordinates, dimension, covariances, default, default);

    /// <inheritdoc cref="CorrectWithCovariances(Span{float}, int, ReadOnlySpan{float})"/>
    public static int CorrectWithCovariances(Span<double> coordinates, int dimension, ReadOnlySpan<double> covariances) =>
        WithCovariances(coordinates, dimension, covariances, default, default);

    /// <summary>Moves each line of a <c>[lines, 2n]</c> table to the most likely valid one, and gives its new covariance and how far it moved.</summary>
    /// <param name="coordinates">Each line in turn: its direction, then its moment.</param>
    /// <param name="dimension">The number of coordinates in each half of a line, 2 to 64.</param>
    /// <param name="covariances">Each line's 2n×2n row-major covariance in turn.</param>
    /// <param name="correctedCovariances">Where the corrected lines' covariances go. It may be the input, or empty if they are not wanted.</param>
    /// <param name="squaredDistances">Where the squared Mahalanobis distances moved go, or empty if they are not wanted.</param>
    /// <returns>How many lines were left as they are, because they are not finite or their covariance is refused. They keep their covariance, and get the distance NaN.</returns>
    /// <exception cref="ArgumentException">A length does not fit, or the spans overlap.</exception>
    public static int CorrectWithCovariances(
        Span<float> coordinates, int dimension, ReadOnlySpan<float> covariances, Span<float> correctedCovariances, Span<float> squaredDistances) =>
        WithCovariances(coordinates, dimension, covariances, correctedCovariances, squaredDistances);

    /// <inheritdoc cref="CorrectWithCovariances(Span{float}, int, ReadOnlySpan{float}, Span{float}, Span{float})"/>
    public static int CorrectWithCovariances(
        Span<double> coordinates, int dimension, ReadOnlySpan<double> covariances, Span<double> correctedCovariances, Span<double> squaredDistances) =>
        WithCovariances(coordinates, dimension, covariances, correctedCovariances, squaredDistances);

    private static int WithCovariances<T>(Span<T> coordinates, int dimension, ReadOnlySpan<T> covariances, Span<T> correctedCovariances, Span<T> squaredDistances)
        where T : unmanaged
    {
        int count = Arguments.CountLines<T>(coordinates, dimension);
        CovarianceArguments.CheckBatch<T, T>(coordinates, count, dimension, covariances, correctedCovariances, squaredDistances);
        return CovarianceBatch.Correct(coordinates, dimension, covariances, correctedCovariances, squaredDistances);
    }

    private static void CorrectLine<T>(Span<T> direction, Span<T> moment, ReadOnlySpan<T> covariance) where T : unmanaged
    {
        Arguments.CheckHalves<T>(direction, moment);
        CovarianceCorrection.Correct(direction, moment, covariance);
    }
}
