using System.Runtime.CompilerServices;
using PluckerGen.Kernels;

namespace PluckerGen.Batches;

/// <summary>Feeds the kernels with tables that hold one coordinate per row.</summary>
internal static unsafe class PlanarLines
{
    private const int MostGatheredCoordinates = 1 << 15;

    /// <summary>Tables with fewer lines share a block, so that each does not pay for a call and a part of a register.</summary>
    private const int FewestLinesAlone = 2 * KernelSet.MostLanes;
    private const int SharedCoordinates = 2048;

    public static void Correct<T>(in Corrector<T> corrector, Span<T> coordinates) where T : unmanaged =>
        Correct(corrector, coordinates, Arguments.CountLines<T>(coordinates, corrector.Dimension));

    /// <summary>Corrects <c>[2n, lines]</c> tables that follow one another.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Correct<T>(in Corrector<T> corrector, Span<T> tables, int lines) where T : unmanaged
    {
        if (tables.IsEmpty)
        {
            return;
        }

        int size = 2 * corrector.Dimension * lines, width = corrector.Kernels.Width;
        fixed (T* first = tables)
        {
            if (lines < FewestLinesAlone && size <= SharedCoordinates)
            {
                CorrectTogether(corrector, first, tables.Length / size, lines);
                return;
            }

            for (T* table = first; table < first + tables.Length; table += size)
            {
                int head = corrector.Dimension <= KernelSet.LargestPlanarDimension ? Simd.LinesToAlignment(table, 1, width, lines) : lines;
                int tail = (lines - head) % width;
                CorrectGathered(corrector, table, lines, head);
                CorrectGroups(corrector, table + head, lines, lines - head - tail);
                CorrectGathered(corrector, table + lines - tail, lines, tail);
            }
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void CorrectGroups<T>(in Corrector<T> corrector, T* table, nint stride, int count) where T : unmanaged
    {
        for (int done = 0; done < count;)
        {
            KernelStop stop = corrector.Kernels.Planar(corrector.Dimension)(table + done, stride, corrector.Dimension, count - done, corrector.Weight);
            if (stop.Rare != 0)
            {
                T* column = table + done + stop.First;
                TurnedDownLines.Correct(corrector, new Rows<T>(column, column + corrector.Dimension * stride, 1), stride, stop.Rare);
            }

            done += stop.Done;
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void CorrectTogether<T>(in Corrector<T> corrector, T* tables, int count, int lines) where T : unmanaged
    {
        int length = 2 * corrector.Dimension, size = length * lines;
        T* block = stackalloc T[SharedCoordinates];
        var rows = Rows<T>.Packed(block, corrector.Dimension);
        for (int taken; count > 0; count -= taken, tables += taken * size)
        {
            taken = Math.Min(count, SharedCoordinates / size);
            for (int start = 0; start < taken * size; start += size)
            {
                Transposition.Copy(tables + start, lines, block + start, length, length, lines);
            }

            InterleavedLines.Correct(corrector, rows, rows, taken * lines);
            for (int start = 0; start < taken * size; start += size)
            {
                Transposition.Copy(block + start, length, tables + start, lines, lines, length);
            }
        }
    }

    /// <summary>Gathers several lines at once where they fit, since neighbours share cache lines.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void CorrectGathered<T>(in Corrector<T> corrector, T* table, nint stride, int count) where T : unmanaged
    {
        if (count == 0)
        {
            return;
        }

        int length = 2 * corrector.Dimension;
        int linesPerBlock = Math.Max(1, Math.Min(Math.Min(count, KernelSet.MostLanes), MostGatheredCoordinates / length));
        using var scratch = new Scratch<T>(linesPerBlock * length, stackalloc T[Scratch.StackLength(linesPerBlock * length)]);
        fixed (T* block = scratch.Span)
        {
            var rows = Rows<T>.Packed(block, corrector.Dimension);
            for (int done = 0, lines; done < count; done += lines)
            {
                lines = Math.Min(linesPerBlock, count - done);
                Transposition.Copy(table + done, stride, block, length, length, lines);
                InterleavedLines.Correct(corrector, rows, rows, lines);
                Transposition.Copy(block, length, table + done, stride, lines, length);
            }
        }
    }
}
