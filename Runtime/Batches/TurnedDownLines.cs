using System.Runtime.CompilerServices;
using PluckerGen.Kernels;

namespace PluckerGen.Batches;

/// <summary>Corrects, in place, the lines of a block that a kernel stored unchanged.</summary>
internal static unsafe class TurnedDownLines
{
    private const int FewestWorthAKernel = 3;

    /// <param name="corrector">The call's corrector.</param>
    /// <param name="block">The block's lines.</param>
    /// <param name="step">The distance between the coordinates of a half.</param>
    /// <param name="rare">A bit for each line, set if it was turned down.</param>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Correct<T>(in Corrector<T> corrector, Rows<T> block, nint step, ulong rare) where T : unmanaged
    {
        bool triedInDouble = typeof(T) == typeof(float) && corrector.Dimension <= KernelSet.LargestUnrolledDimension && HasSeveral(rare);
        if (triedInDouble)
        {
            rare = CorrectInDouble(corrector.InDouble(), new Rows<float>((float*)block.Direction, (float*)block.Moment, block.Stride), step, rare);
        }

        int n = corrector.Dimension;
        Span<T> line = stackalloc T[2 * KernelSet.LargestPlanarDimension], direction = line.Slice(0, n), moment = line.Slice(n, n);
        for (; rare != 0; rare >>= 1, block = block.Skip(1))
        {
            if ((rare & 1) == 0)
            {
                continue;
            }

            for (int i = 0; i < n; i++)
            {
                (direction[i], moment[i]) = (block.Direction[i * step], block.Moment[i * step]);
            }

            if (triedInDouble)
            {
                corrector.CorrectCarefully(direction, moment);
            }
            else
            {
                corrector.CorrectTurnedDown(direction, moment);
            }

            for (int i = 0; i < n; i++)
            {
                (block.Direction[i * step], block.Moment[i * step]) = (direction[i], moment[i]);
            }
        }
    }

    private static bool HasSeveral(ulong lines)
    {
        for (int i = 1; i < FewestWorthAKernel; i++)
        {
            lines &= lines - 1;
        }

        return lines != 0;
    }

    /// <summary>Gives the lines that are turned down in <c>double</c> too, which stay as they were.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static ulong CorrectInDouble(in Corrector<double> corrector, Rows<float> block, nint step, ulong rare)
    {
        int n = corrector.Dimension, length = 2 * n;
        double* space = stackalloc double[2 * KernelSet.LargestUnrolledDimension * KernelStop.Block + Simd.CacheLine / sizeof(double)];
        double* wide = Simd.Aligned(space);
        if (rare == ulong.MaxValue && step == 1 && block.ArePacked(n))
        {
            Conversion.Widen(block.Start, wide, length * KernelStop.Block);
            rare = corrector.Kernels.Interleaved(n)(wide, wide, KernelStop.Block, corrector.Weight, block.IsMomentFirst, false).Rare;
            Conversion.Narrow(wide, block.Start, length * KernelStop.Block);
            return rare;
        }

        byte* places = stackalloc byte[KernelStop.Block];
        int count = 0;
        for (int place = 0; place < KernelStop.Block; place++)
        {
            places[count] = (byte)place;
            count += (int)(rare >> place) & 1;
        }

        for (int i = 0; i < n; i++)
        {
            float* a = block.Direction + i * step, b = block.Moment + i * step;
            double* to = wide + i;
            for (int k = 0; k < count; k++, to += length)
            {
                (to[0], to[n]) = (a[places[k] * block.Stride], b[places[k] * block.Stride]);
            }
        }

        // Kernels pass zero lines through.
        int padded = (count + corrector.Kernels.Width - 1) & -corrector.Kernels.Width;
        new Span<double>(wide + count * length, (padded - count) * length).Clear();
        ulong again = corrector.Kernels.Interleaved(n)(wide, wide, padded, corrector.Weight, false, false).Rare;

        for (int i = 0; i < n; i++)
        {
            float* a = block.Direction + i * step, b = block.Moment + i * step;
            double* from = wide + i;
            for (int k = 0; k < count; k++, from += length)
            {
                (a[places[k] * block.Stride], b[places[k] * block.Stride]) = ((float)from[0], (float)from[n]);
            }
        }

        rare = 0;
        for (int k = 0; again != 0; k++, again >>= 1)
        {
            rare |= (again & 1) << places[k];
        }

        return rare;
    }
}
