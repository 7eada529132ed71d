using System.Numerics;
using System.Runtime.Intrinsics.X86;
using PluckerGen.Batches;

namespace PluckerGen.Numerics.Tests;

/// <summary>Runs the kernels of every width in one process. Without AVX-512, the 512-bit ones run on the framework's software vectors.</summary>
public class WidthTests
{
    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void EveryWidthGivesTheBitsOfScalarCode(string name)
    {
        Subject subject = Subject.Named(name);
        double[][] lines = new Inputs(subject, 1).Mixed(subject.Dimension <= 31 ? 150 : 9);
        int[] widths = Avx.IsSupported ? [512, 256, 128, 0] : Simd.RegisterBits > 0 ? [128, 0] : [0];
        foreach (double weight in new[] { 1, 0.25, 16 })
        {
            double[][] expected = [.. lines.Select(line => subject.Corrected(line, weight))];
            foreach (int bits in widths)
            {
                Func<Subject, double, int, double[], bool, double[]> correct = subject.IsSingle ? Correct<float> : Correct<double>;
                Bits.Equal(Tables.Interleaved(expected), correct(subject, weight, bits, Tables.Interleaved(lines), false));
                if (subject.Method == CorrectionMethod.Lmpc)
                {
                    Bits.Equal(Tables.Planar(expected), correct(subject, weight, bits, Tables.Planar(lines), true));
                }
            }
        }
    }

    private static double[] Correct<T>(Subject subject, double weight, int bits, double[] values, bool isPlanar) where T : unmanaged, IFloatingPointIeee754<T>
    {
        T[] table = [.. values.Select(T.CreateTruncating)];
        var corrector = new Corrector<T>(subject.Method, subject.Dimension, weight, bits);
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
