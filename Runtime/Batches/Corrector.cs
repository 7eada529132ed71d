using System.Runtime.CompilerServices;
using PluckerGen.Careful;
using PluckerGen.Kernels;

namespace PluckerGen.Batches;

/// <summary>One call's method, dimension and weight, with the kernels that serve them.</summary>
internal readonly unsafe struct Corrector<T> where T : unmanaged
{
    private static readonly KernelSet Plain = KernelTable.Find<T>(KernelVariant.Lmpc, Simd.RegisterBits);

    public readonly KernelSet Kernels;
    private readonly CorrectionMethod method;
    private readonly int registerBits;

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
        this.registerBits = registerBits;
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

    /// <summary>Up to here, one line in each lane is faster than the lanes along a line, though it needs transposes.</summary>
    public int LargestTransposedDimension => method switch
    {
        CorrectionMethod.Bs => 0,
        CorrectionMethod.Lmpc when typeof(T) == typeof(double) => 11,
        _ => KernelSet.LargestPlanarDimension,
    };

    public Corrector<double> InDouble() => new(method, Dimension, Weight, registerBits);

    /// <summary>Corrects (a, b) into (x, y). The usual case goes straight to its kernel, since choosing one costs as much as running it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CorrectOne(T* a, T* b, T* x, T* y, int dimension, CorrectionMethod method, double momentWeight)
    {
        if (method != CorrectionMethod.Lmpc || momentWeight != 1 || !Plain.SingleLine(dimension)(a, b, x, y, dimension, 1))
        {
            CorrectAny(a, b, x, y, dimension, method, momentWeight);
        }
    }

    public void CorrectLine(Span<T> direction, Span<T> moment)
    {
        fixed (T* a = direction, b = moment)
        {
            if (!Kernels.SingleLine(Dimension)(a, b, a, b, Dimension, Weight))
            {
                CorrectTurnedDown(direction, moment);
            }
        }
    }

    /// <summary>Corrects lines one at a time, with the vector lanes along each line.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public void CorrectEach(Rows<T> source, Rows<T> destination, int count)
    {
        var kernel = Kernels.SingleLine(Dimension);
        for (int i = 0; i < count; i++, source = source.Skip(1), destination = destination.Skip(1))
        {
            if (!kernel(source.Direction, source.Moment, destination.Direction, destination.Moment, Dimension, Weight))
            {
                Span<T> direction = new(destination.Direction, Dimension), moment = new(destination.Moment, Dimension);
                new Span<T>(source.Direction, Dimension).CopyTo(direction);
                new Span<T>(source.Moment, Dimension).CopyTo(moment);
                CorrectTurnedDown(direction, moment);
            }
        }
    }

    /// <summary>A <c>float</c> line that was only too large or too small is an ordinary one in <c>double</c>.</summary>
    public void CorrectTurnedDown(Span<T> direction, Span<T> moment)
    {
        if (typeof(T) != typeof(float) || !TryCorrectInDouble(direction, moment))
        {
            CorrectCarefully(direction, moment);
        }
    }

    public void CorrectCarefully(Span<T> direction, Span<T> moment) => CarefulCorrection.Correct(direction, moment, method, Weight);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CorrectAny(T* a, T* b, T* x, T* y, int dimension, CorrectionMethod method, double momentWeight) =>
        new Corrector<T>(method, dimension, momentWeight).CorrectEach(new Rows<T>(a, b, 0), new Rows<T>(x, y, 0), 1);

    [MethodImpl(Jit.OptimiseAtOnce)]
    private bool TryCorrectInDouble(Span<T> direction, Span<T> moment)
    {
        int n = Dimension;
        using var directionSpace = new Scratch<double>(n, stackalloc double[Scratch.StackLength(n)]);
        using var momentSpace = new Scratch<double>(n, stackalloc double[Scratch.StackLength(n)]);
        fixed (double* a = directionSpace.Span, b = momentSpace.Span)
        {
            for (int i = 0; i < n; i++)
            {
                (a[i], b[i]) = (Real.Widen(direction[i]), Real.Widen(moment[i]));
            }

            if (!InDouble().Kernels.SingleLine(n)(a, b, a, b, n, Weight))
            {
                return false;
            }

            for (int i = 0; i < n; i++)
            {
                (direction[i], moment[i]) = (Real.Round<T>(a[i]), Real.Round<T>(b[i]));
            }

            return true;
        }
    }
}
