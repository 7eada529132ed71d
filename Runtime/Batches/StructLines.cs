using System.Runtime.CompilerServices;
using PluckerGen.Kernels;

namespace PluckerGen.Batches;

/// <summary>Corrects a user's structs where they lie, given where each half starts in one, in scalars.</summary>
internal static unsafe class StructLines
{
    /// <summary>Other state is copied a part at a time, so that the part is still in the cache when it is corrected.</summary>
    private const int BytesPerCopy = 1 << 14;

    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Correct<TLine, T>(in Corrector<T> corrector, ReadOnlySpan<TLine> source, Span<TLine> destination, int direction, int moment)
        where T : unmanaged
    {
        if (source.IsEmpty)
        {
            return;
        }

        int size = References.SizeOf<TLine>(), stride = size / sizeof(T);

        // Only the scalars of the halves are touched through these pointers, never a reference that lies beside them.
        fixed (T* from = &References.As<TLine, T>(in source[0]), to = &References.As<TLine, T>(in destination[0]))
        {
            Rows<T> read = new(from + direction, from + moment, stride), written = new(to + direction, to + moment, stride);
            if (from == to || stride == 2 * corrector.Dimension)
            {
                InterleavedLines.Correct(corrector, read, written, source.Length);
                return;
            }

            for (int done = 0, lines; done < source.Length; done += lines)
            {
                lines = Math.Min(Math.Max(BytesPerCopy / size & -KernelSet.MostLanes, 1), source.Length - done);
                source.Slice(done, lines).CopyTo(destination.Slice(done));
                InterleavedLines.Correct(corrector, read.Skip(done), written.Skip(done), lines);
            }
        }
    }
}
