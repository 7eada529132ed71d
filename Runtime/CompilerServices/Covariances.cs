using System.ComponentModel;
using PluckerGen.Covariance;

namespace PluckerGen.CompilerServices;

/// <summary>For generated code: correction under covariances, with its outputs. An empty output is not wanted.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Covariances
{
    /// <summary>Moves one line to the most likely valid one, and gives the squared distance moved.</summary>
    public static T Correct<T>(Span<T> line, ReadOnlySpan<T> covariance, Span<T> correctedCovariance) where T : unmanaged =>
        CovarianceCorrection.Correct(line.Slice(0, line.Length / 2), line.Slice(line.Length / 2, line.Length / 2), covariance, correctedCovariance);

    /// <summary>Throws unless the spans of a batch fit its lines, and overlap only as they may.</summary>
    public static void Check<TLine, T>(Span<TLine> lines, int dimension, ReadOnlySpan<T> covariances, Span<T> correctedCovariances, Span<T> squaredDistances)
        where T : unmanaged => CovarianceArguments.CheckBatch<TLine, T>(lines, lines.Length, dimension, covariances, correctedCovariances, squaredDistances);

    /// <summary>Corrects the gathered coordinates of a batch's lines from <paramref name="first"/> on, and counts those left as they are.</summary>
    public static int CorrectBlock<T>(Span<T> block, int dimension, int first, ReadOnlySpan<T> covariances, Span<T> correctedCovariances, Span<T> squaredDistances)
        where T : unmanaged
    {
        int count = Arguments.CountLines<T>(block, dimension), entries = checked(4 * dimension * dimension);
        return CovarianceBatch.Correct(
            block,
            dimension,
            covariances.Slice(first * entries, checked(count * entries)),
            correctedCovariances.IsEmpty ? default : correctedCovariances.Slice(first * entries, count * entries),
            squaredDistances.IsEmpty ? default : squaredDistances.Slice(first, count));
    }
}
