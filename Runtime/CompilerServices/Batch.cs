using System.ComponentModel;
using System.Runtime.CompilerServices;
using PluckerGen.Batches;

namespace PluckerGen.CompilerServices;

/// <summary>For generated code: a struct's own batch correction, whose arguments have been checked.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void BatchCorrection<TLine>(ReadOnlySpan<TLine> source, Span<TLine> destination, double momentWeight);

/// <summary>For generated code: many lines at once.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Batch
{
    /// <summary>Throws unless the destination can take the source's lines and the weight is zero or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Check<TLine>(ReadOnlySpan<TLine> source, Span<TLine> destination, double momentWeight)
    {
        Arguments.CheckDestination<TLine>(source, destination);
        Arguments.CheckWeight(momentWeight);
    }

    /// <summary>Corrects, in place, lines whose coordinates were gathered one line after another.</summary>
    public static void Correct<T>(Span<T> coordinates, int dimension, CorrectionMethod method, double momentWeight) where T : unmanaged =>
        InterleavedLines.Correct(new Corrector<T>(method, dimension, momentWeight), coordinates);

    /// <summary>Corrects structs that hold their coordinates, in order, and nothing else.</summary>
    public static unsafe void CorrectPacked<TLine, T>(ReadOnlySpan<TLine> source, Span<TLine> destination, CorrectionMethod method, double momentWeight)
        where TLine : unmanaged
        where T : unmanaged
    {
        int dimension = sizeof(TLine) / sizeof(T) / 2;
        if (dimension < 2 || sizeof(TLine) != 2 * dimension * sizeof(T))
        {
            throw new ArgumentException($"{typeof(TLine)} is not the size of a line.", nameof(source));
        }

        Arguments.CheckDestination<TLine>(source, destination);
        StructLines.Correct(new Corrector<T>(method, dimension, momentWeight), source, destination, 0, dimension);
    }

    /// <summary>Shares the lines out among threads.</summary>
    public static void CorrectParallel<TLine>(Memory<TLine> lines, int dimension, double momentWeight, ParallelOptions options, BatchCorrection<TLine> correct)
    {
        Arguments.CheckWeight(momentWeight);
        ParallelLines.Correct(lines, dimension, options ?? throw new ArgumentNullException(nameof(options)), chunk => correct(chunk.Span, chunk.Span, momentWeight));
    }
}
