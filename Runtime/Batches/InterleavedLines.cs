using System.Runtime.CompilerServices;
using PluckerGen.Kernels;

namespace PluckerGen.Batches;

/// <summary>Feeds lines that are stored one after another to the kernel that suits their dimension.</summary>
internal static unsafe class InterleavedLines
{
    private const int LinesPerBlock = 2 * KernelSet.MostLanes;

    public static void Correct<T>(in Corrector<T> corrector, Span<T> coordinates) where T : unmanaged
    {
        int count = Arguments.CountLines<T>(coordinates, corrector.Dimension);
        fixed (T* lines = coordinates)
        {
            Correct(corrector, lines, lines, count);
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Correct<T>(in Corrector<T> corrector, T* source, T* destination, int count) where T : unmanaged
    {
        int width = corrector.Kernels.Width;
        if (corrector.Dimension <= KernelSet.LargestUnrolledDimension)
        {
            int head = Simd.LinesToAlignment(destination, corrector.LineLength, width, count), tail = (count - head) % width;
            nint body = head * corrector.LineLength, rest = (count - tail) * corrector.LineLength;
            CorrectPartialGroup(corrector, source, destination, head);
            CorrectGroups(corrector, source + body, destination + body, count - head - tail);
            CorrectPartialGroup(corrector, source + rest, destination + rest, tail);
        }
        else if (corrector.Dimension <= KernelSet.LargestPlanarDimension && width > 1 && corrector.Kernels.Planar(corrector.Dimension) != null)
        {
            int grouped = count - count % width;
            nint rest = grouped * corrector.LineLength;
            CorrectAsPlanar(corrector, source, destination, grouped);
            corrector.CorrectEach(source + rest, destination + rest, count - grouped);
        }
        else
        {
            corrector.CorrectEach(source, destination, count);
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void CorrectGroups<T>(in Corrector<T> corrector, T* source, T* destination, int count) where T : unmanaged
    {
        nint length = corrector.LineLength;
        for (int done = 0; done < count;)
        {
            KernelStop stop = corrector.Kernels.Interleaved(corrector.Dimension)(
                source + done * length, destination + done * length, count - done, corrector.Weight);
            T* line = destination + (done + stop.First) * length;
            done += stop.Done;
            for (ulong rare = stop.Rare; rare != 0; rare >>= 1, line += length)
            {
                if ((rare & 1) != 0)
                {
                    corrector.CorrectCarefully(line);
                }
            }
        }
    }

    /// <summary>Pads a few lines with zero lines, which kernels pass through.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void CorrectPartialGroup<T>(in Corrector<T> corrector, T* source, T* destination, int count) where T : unmanaged
    {
        const int GroupLength = 2 * KernelSet.LargestUnrolledDimension * KernelSet.MostLanes;
        if (count > 0)
        {
            T* group = stackalloc T[GroupLength];
            new Span<T>(group, GroupLength).Clear();
            corrector.Copy(source, group, count);
            CorrectGroups(corrector, group, group, corrector.Kernels.Width);
            corrector.Copy(group, destination, count);
        }
    }

    /// <summary>Lines too long to unroll and too short to fill a register are turned on their side, a block at a time.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void CorrectAsPlanar<T>(in Corrector<T> corrector, T* source, T* destination, int count) where T : unmanaged
    {
        int length = 2 * corrector.Dimension;
        T* space = stackalloc T[length * LinesPerBlock + Simd.CacheLine / sizeof(T)];
        T* block = Simd.Aligned(space);
        for (int done = 0, lines; done < count; done += lines)
        {
            lines = Math.Min(LinesPerBlock, count - done);
            Transposition.Copy(source + (nint)done * length, length, block, LinesPerBlock, lines, length);
            PlanarLines.CorrectGroups(corrector, block, LinesPerBlock, lines);
            Transposition.Copy(block, LinesPerBlock, destination + (nint)done * length, length, length, lines);
        }
    }
}
