using System.Numerics;
using System.Runtime.Intrinsics.X86;
using PluckerGen.Batches;
using PluckerGen.Kernels;

namespace PluckerGen.Numerics.Tests;

/// <summary>Runs the kernels of every width in one process. Without AVX-512, the 512-bit ones run on the framework's software vectors.</summary>
public class WidthTests
{
    private enum Arrangement
    {
        Packed,
        MomentFirst,
        Apart,
        Split,
        Planar,
    }

    [Theory]
    [MemberData(nameof(LineType.All), MemberType = typeof(LineType))]
    public void EveryWidthGivesTheBitsOfScalarCode(string name)
    {
        LineType type = LineType.Named(name);
        double[][] lines = new Inputs(type, 1).Mixed(type.Dimension <= 31 ? 150 : 9);
        int[] widths = Avx.IsSupported ? [512, 256, 128, 0] : Simd.RegisterBits > 0 ? [128, 0] : [0];
        foreach (double weight in new[] { 1, 0.25, 16 })
        {
            double[][] expected = [.. lines.Select(line => type.Corrected(line, weight))];
            foreach (int bits in widths)
            {
                foreach (Arrangement arrangement in Enum.GetValues<Arrangement>().Where(next => next != Arrangement.Planar || type.Method == CorrectionMethod.Lmpc))
                {
                    Func<LineType, double, int, double[], Arrangement, double[]> correct = type.IsSingle ? Correct<float> : Correct<double>;
                    Bits.Equal(Arrange(expected, arrangement), correct(type, weight, bits, Arrange(lines, arrangement), arrangement));
                }
            }
        }
    }

    private static double[] Arrange(double[][] lines, Arrangement arrangement)
    {
        int n = lines[0].Length / 2;
        return arrangement switch
        {
            Arrangement.Packed => Tables.Interleaved(lines),
            Arrangement.MomentFirst => [.. lines.SelectMany(line => line[n..].Concat(line[..n]))],
            Arrangement.Apart => [.. lines.SelectMany(line => (double[])[.. line[n..], 7, .. line[..n], 9])],
            Arrangement.Split => [.. lines.SelectMany(line => line[..n]), .. lines.SelectMany(line => line[n..])],
            _ => Tables.Planar(lines),
        };
    }

    private static unsafe double[] Correct<T>(LineType type, double weight, int bits, double[] values, Arrangement arrangement) where T : unmanaged, IFloatingPointIeee754<T>
    {
        T[] table = [.. values.Select(T.CreateTruncating)];
        int n = type.Dimension;
        var corrector = new Corrector<T>(type.Method, n, weight, bits);
        fixed (T* first = table)
        {
            Rows<T> rows = arrangement switch
            {
                Arrangement.Apart => new(first + n + 1, first, 2 * n + 2),
                Arrangement.Split => new(first, first + table.Length / 2, n),
                _ => Rows<T>.Packed(first, n, arrangement == Arrangement.MomentFirst),
            };
            if (arrangement == Arrangement.Planar)
            {
                PlanarLines.Correct(corrector, table);
            }
            else
            {
                InterleavedLines.Correct(corrector, rows, rows, table.Length / Math.Max(2 * n, (int)rows.Stride));
            }
        }

        return [.. table.Select(double.CreateTruncating)];
    }
}
