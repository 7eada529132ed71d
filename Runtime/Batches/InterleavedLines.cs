using System.Runtime.CompilerServices;
using PluckerGen.Kernels;

namespace PluckerGen.Batches;

/// <summary>Feeds lines that are stored one after another to the kernel that suits their dimension and their layout.</summary>
internal static unsafe class InterleavedLines
{
    private const int LinesPerTransposedBlock = 2 * KernelSet.MostLanes;

    public static void Correct<T>(in Corrector<T> corrector, Span<T> coordinates) where T : unmanaged
    {
        int count = Arguments.CountLines<T>(coordinates, corrector.Dimension);
        fixed (T* first = coordinates)
        {
            var lines = Rows<T>.Packed(first, corrector.Dimension);
            Correct(corrector, lines, lines, count);
        }
    }

    /// <summary>Both have one layout. Whatever lies between the halves is neither read nor written.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Correct<T>(in Corrector<T> corrector, Rows<T> source, Rows<T> destination, int count) where T : unmanaged
    {
        int n = corrector.Dimension, width = corrector.Kernels.Width;
        if (n <= KernelSet.LargestUnrolledDimension)
        {
            CorrectUnrolled(corrector, source, destination, count);
            return;
        }

        int transposed = width > 1 && n <= corrector.LargestTransposedDimension ? count & -width : 0;
        if (transposed > 0)
        {
            CorrectAsPlanar(corrector, source, destination, transposed);
        }

        corrector.CorrectEach(source.Skip(transposed), destination.Skip(transposed), count - transposed);
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void CorrectUnrolled<T>(in Corrector<T> corrector, Rows<T> source, Rows<T> destination, int count) where T : unmanaged
    {
        int n = corrector.Dimension, width = corrector.Kernels.Width, head = 0, body = 0;
        if (source.ArePacked(n) || (n == 3 && source.Stride == 3 && source.Direction == destination.Direction && corrector.Kernels.Split3 != null))
        {
            head = Simd.LinesToAlignment(destination.Start, destination.Stride, width, count);
            body = (count - head) & -width;
            if (head > 0)
            {
                CorrectGathered(corrector, source, destination, head);
            }

            CorrectGroups(corrector, source.Skip(head), destination.Skip(head), body);
        }

        if (head + body < count)
        {
            CorrectGathered(corrector, source.Skip(head + body), destination.Skip(head + body), count - head - body);
        }
    }

    /// <summary>For whole groups of lines that are packed, or split in two arrays.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void CorrectGroups<T>(in Corrector<T> corrector, Rows<T> source, Rows<T> destination, int count) where T : unmanaged
    {
        bool bypassesCache = source.Start != destination.Start && Simd.IsWorthBypassingCache(destination.Start, count * destination.Stride, corrector.Kernels.Width);
        while (count > 0)
        {
            KernelStop stop = source.Stride == corrector.Dimension
                ? corrector.Kernels.Split3(source.Direction, source.Moment, count, corrector.Weight)
                : corrector.Kernels.Interleaved(corrector.Dimension)(source.Start, destination.Start, count, corrector.Weight, source.IsMomentFirst, bypassesCache);
            if (stop.Rare != 0)
            {
                TurnedDownLines.Correct(corrector, destination.Skip(stop.First), 1, stop.Rare);
            }

            source = source.Skip(stop.Done);
            destination = destination.Skip(stop.Done);
            count -= stop.Done;
        }

        if (bypassesCache)
        {
            Simd.FinishBypassedStores();
        }
    }

    /// <summary>Packs a block at a time on the stack, and fills its last group with zero lines, which kernels pass through.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void CorrectGathered<T>(in Corrector<T> corrector, Rows<T> source, Rows<T> destination, int count) where T : unmanaged
    {
        int n = corrector.Dimension, width = corrector.Kernels.Width;
        T* space = stackalloc T[2 * KernelSet.LargestUnrolledDimension * KernelStop.Block + Simd.CacheLine / sizeof(T)];
        var block = Rows<T>.Packed(Simd.Aligned(space), n, source.IsMomentFirst);
        for (int done = 0, lines; done < count; done += lines)
        {
            lines = Math.Min(KernelStop.Block, count - done);
            int padded = (lines + width - 1) & -width;
            if (padded > lines)
            {
                new Span<T>(block.Skip(lines).Start, 2 * n * (padded - lines)).Clear();
            }

            ShortRows.Copy(source.Skip(done), block, n, lines);
            CorrectGroups(corrector, block, block, padded);
            ShortRows.Copy(block, destination.Skip(done), n, lines);
        }
    }

    /// <summary>Lines too long to unroll and too short to fill a register are turned on their side, a block at a time.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void CorrectAsPlanar<T>(in Corrector<T> corrector, Rows<T> source, Rows<T> destination, int count) where T : unmanaged
    {
        const int Columns = LinesPerTransposedBlock;
        int n = corrector.Dimension;
        T* space = stackalloc T[2 * n * Columns + Simd.CacheLine / sizeof(T)];
        T* directions = Simd.Aligned(space), moments = directions + n * Columns;
        for (int done = 0, lines; done < count; done += lines)
        {
            lines = Math.Min(Columns, count - done);
            Rows<T> from = source.Skip(done), to = destination.Skip(done);
            bool isOneMatrix = from.Moment == from.Direction + n && to.Moment == to.Direction + n;
            Transposition.Copy(from.Direction, from.Stride, directions, Columns, lines, isOneMatrix ? 2 * n : n);
            Transposition.Copy(from.Moment, from.Stride, moments, Columns, isOneMatrix ? 0 : lines, n);
            PlanarLines.CorrectGroups(corrector, directions, Columns, lines);
            Transposition.Copy(directions, Columns, to.Direction, to.Stride, isOneMatrix ? 2 * n : n, lines);
            Transposition.Copy(moments, Columns, to.Moment, to.Stride, isOneMatrix ? 0 : n, lines);
        }
    }
}
