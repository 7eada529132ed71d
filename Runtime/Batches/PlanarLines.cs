using System.Runtime.CompilerServices;
using PluckerGen.Kernels;

namespace PluckerGen.Batches;

/// <summary>Feeds the kernels with lines that are stored one coordinate per row.</summary>
internal static unsafe class PlanarLines
{
    private const int MostGatheredCoordinates = 1 << 15;

    public static void Correct<T>(in Corrector<T> corrector, Span<T> coordinates) where T : unmanaged
    {
        int count = Arguments.CountLines<T>(coordinates, corrector.Dimension);
        fixed (T* table = coordinates)
        {
            int width = corrector.Kernels.Width;
            int head = corrector.Dimension <= KernelSet.LargestPlanarDimension ? Simd.LinesToAlignment(table, 1, width, count) : count;
            int tail = (count - head) % width;
            CorrectGathered(corrector, table, count, head);
            CorrectGroups(corrector, table + head, count, count - head - tail);
            CorrectGathered(corrector, table + count - tail, count, tail);
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void CorrectGroups<T>(in Corrector<T> corrector, T* table, nint stride, int count) where T : unmanaged
    {
        T* line = stackalloc T[2 * KernelSet.LargestPlanarDimension];
        for (int done = 0; done < count;)
        {
            KernelStop stop = corrector.Kernels.Planar(corrector.Dimension)(table + done, stride, corrector.Dimension, count - done, corrector.Weight);
            T* column = table + done + stop.First;
            done += stop.Done;
            for (ulong rare = stop.Rare; rare != 0; rare >>= 1, column++)
            {
                if ((rare & 1) != 0)
                {
                    Transposition.Copy(column, stride, line, 0, 2 * corrector.Dimension, 1);
                    corrector.CorrectCarefully(line);
                    Transposition.Copy(line, 0, column, stride, 1, 2 * corrector.Dimension);
                }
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
            for (int done = 0, lines; done < count; done += lines)
            {
                lines = Math.Min(linesPerBlock, count - done);
                Transposition.Copy(table + done, stride, block, length, length, lines);
                corrector.CorrectEach(block, block, lines);
                Transposition.Copy(block, length, table + done, stride, lines, length);
            }
        }
    }
}
