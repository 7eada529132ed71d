using System.Numerics;
using System.Runtime.Intrinsics.X86;
using PluckerGen.Batches;
using PluckerGen.Kernels;

namespace PluckerGen.Numerics.Tests;

/// <summary>Runs the kernels of every width in one process. Without AVX-512, the 512-bit ones run on the framework's software vectors.</summary>
public class WidthTests
{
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
                Func<LineType, double, int, double[], bool, double[]> correct = type.IsSingle ? Correct<float> : Correct<double>;
                Bits.Equal(Tables.Interleaved(expected), correct(type, weight, bits, Tables.Interleaved(lines), false));
                if (type.Method == CorrectionMethod.Lmpc)
                {
                    Bits.Equal(Tables.Planar(expected), correct(type, weight, bits, Tables.Planar(lines), true));
                }
            }
        }
    }

    private static double[] Correct<T>(LineType type, double weight, int bits, double[] values, bool isPlanar) where T : unmanaged, IFloatingPointIeee754<T>
    {
        T[] table = [.. values.Select(T.CreateTruncating)];
        var corrector = new Corrector<T>(type.Method, type.Dimension, weight, bits);
        if (isPlanar)
        {
            PlanarLines.Correct(corrector, table);
        }
        else
        {
            InterleavedLines.Correct(corrector, table);
        }

        return [.. table.Select(double.CreateTruncating)];
    }
}
