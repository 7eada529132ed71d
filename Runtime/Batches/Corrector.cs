using System.Runtime.CompilerServices;
using PluckerGen.Careful;
using PluckerGen.Kernels;

namespace PluckerGen.Batches;

/// <summary>One call's method, dimension and weight, with the kernels that serve them.</summary>
internal readonly unsafe struct Corrector<T> where T : unmanaged
{
    public readonly KernelSet Kernels;
    private readonly CorrectionMethod method;

    public Corrector(CorrectionMethod method, int dimension, double momentWeight)
        : this(method, dimension, momentWeight, Simd.RegisterBits)
    {
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    public Corrector(CorrectionMethod method, int dimension, double momentWeight, int registerBits)
    {
        Arguments.CheckWeight(momentWeight);

        // With one half fixed the answer is a plain projection, which LMPC gives exactly and an SVD cannot.
        this.method = momentWeight is 0 or double.PositiveInfinity ? CorrectionMethod.Lmpc : method;
        Dimension = dimension;
        Weight = momentWeight;
        KernelVariant variant = this.method switch
        {
            CorrectionMethod.Lmpc when momentWeight == 1 => KernelVariant.Lmpc,
            CorrectionMethod.Lmpc => momentWeight < 1 ? KernelVariant.LightMomentLmpc : KernelVariant.HeavyMomentLmpc,
            CorrectionMethod.BsLsvd => momentWeight == 1 ? KernelVariant.BsLsvd : KernelVariant.WeightedBsLsvd,
            CorrectionMethod.Bs => KernelVariant.Bs,
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };
        Kernels = KernelTable.Find<T>(variant, registerBits);
    }

    public int Dimension { get; }

    public double Weight { get; }

    public nint LineLength => 2 * (nint)Dimension;

    public void CorrectLine(Span<T> direction, Span<T> moment)
    {
        fixed (T* a = direction, b = moment)
        {
            if (!Kernels.SingleLine(a, b, a, b, Dimension, Weight))
            {
                CarefulCorrection.Correct(direction, moment, method, Weight);
            }
        }
    }

    /// <summary>Corrects consecutive lines one at a time, with the vector lanes along each line.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public void CorrectEach(T* source, T* destination, int count)
    {
        for (int i = 0; i < count; i++, source += LineLength, destination += LineLength)
        {
            if (!Kernels.SingleLine(source, source + Dimension, destination, destination + Dimension, Dimension, Weight))
            {
                Copy(source, destination, 1);
                CorrectCarefully(destination);
            }
        }
    }

    /// <summary>Corrects, in place, a line that a kernel turned down.</summary>
    public void CorrectCarefully(T* line) =>
        CarefulCorrection.Correct(new Span<T>(line, Dimension), new Span<T>(line + Dimension, Dimension), method, Weight);

    public void Copy(T* source, T* destination, int lines)
    {
        long bytes = (long)lines * LineLength * sizeof(T);
        Buffer.MemoryCopy(source, destination, bytes, bytes);
    }
}
