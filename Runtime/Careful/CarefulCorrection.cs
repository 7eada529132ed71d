using System.Runtime.CompilerServices;
using PluckerGen.Kernels;

namespace PluckerGen.Careful;

/// <summary>
/// Corrects the lines that the fast path turns down: huge, tiny, zero, non-finite, tied or nearly parallel. Each half
/// is scaled to about unit length, their ratio moves into the weight, and the same formulas run in <c>double</c>.
/// </summary>
internal static unsafe class CarefulCorrection
{
    /// <summary>Beyond 2^±256 a weight cannot be told from +∞ or 0.</summary>
    private const int LargestWeightExponent = 256;

    /// <summary>Far below rounding, and far above where the formula's squares underflow.</summary>
    private const double MagnifiedDifference = 1e-50;

    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Correct<T>(Span<T> direction, Span<T> moment, CorrectionMethod method, double weight) where T : unmanaged
    {
        if (!NeedsSolving(direction, moment, weight, out double aLargest, out double bLargest))
        {
            return;
        }

        int n = direction.Length;
        using var aSpace = new Scratch<double>(n, stackalloc double[Scratch.StackLength(n)]);
        using var bSpace = new Scratch<double>(n, stackalloc double[Scratch.StackLength(n)]);
        RescaledHalf<T> a = new(direction, aLargest, aSpace.Span), b = new(moment, bLargest, bSpace.Span);
        double rescaledWeight = Rescale(weight, 2 * (b.Exponent - a.Exponent));

        if (method == CorrectionMethod.Lmpc || rescaledWeight is 0 or double.PositiveInfinity)
        {
            CorrectByLmpc(a, b, rescaledWeight, isWeighted: weight != 1);
        }
        else
        {
            SolveBySvd<T>(method, a.Values, b.Values, rescaledWeight);
            a.Store();
            b.Store();
        }
    }

    /// <summary>Corrects by LMPC alone, in the caller's space for a copy of each half.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void CorrectByLmpc<T>(Span<T> direction, Span<T> moment, double weight, Span<double> aSpace, Span<double> bSpace)
        where T : unmanaged
    {
        if (NeedsSolving(direction, moment, weight, out double aLargest, out double bLargest))
        {
            RescaledHalf<T> a = new(direction, aLargest, aSpace), b = new(moment, bLargest, bSpace);
            CorrectByLmpc(a, b, Rescale(weight, 2 * (b.Exponent - a.Exponent)), isWeighted: weight != 1);
        }
    }

    /// <summary>A line with a zero or non-finite half stays as it is. A tie is settled here, by clearing the moment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool NeedsSolving<T>(Span<T> direction, Span<T> moment, double weight, out double aLargest, out double bLargest)
        where T : unmanaged
    {
        (aLargest, bLargest) = (Vectors.Largest<T>(direction), Vectors.Largest<T>(moment));
        if (aLargest is 0 or double.PositiveInfinity || bLargest is 0 or double.PositiveInfinity)
        {
            return false;
        }

        if (IsMultiple<T>(direction, Math.Sqrt(weight), moment) || IsMultiple<T>(direction, -Math.Sqrt(weight), moment))
        {
            moment.Clear();
            return false;
        }

        return true;
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void CorrectByLmpc<T>(in RescaledHalf<T> a, in RescaledHalf<T> b, double weight, bool isWeighted) where T : unmanaged
    {
        double aa = Vectors.Dot(a.Values, a.Values), bb = Vectors.Dot(b.Values, b.Values);
        if (!SolveByLmpc<T>(a.Values, b.Values, weight))
        {
            // Rounding √w has already moved a weighted line farther than it is from a tie.
            if (isWeighted)
            {
                b.Original.Clear();
                return;
            }

            MagnifyDifference(a, b);
            SolveByLmpc<T>(a.Values, b.Values, weight);
        }

        if (!VanishesOnceCleaned(b, bb, a) && !VanishesOnceCleaned(a, aa, b))
        {
            a.Store();
            b.Store();
        }
    }

    /// <summary>
    /// A half that shrank a lot carries its input's rounding, so it is projected off the other once more. If only
    /// rounding is left, the halves were parallel: this one becomes zero and the other stays as it was.
    /// </summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static bool VanishesOnceCleaned<T>(in RescaledHalf<T> half, double inputSquare, in RescaledHalf<T> other) where T : unmanaged
    {
        if (Vectors.Dot(half.Values, half.Values) >= inputSquare / 4)
        {
            return false;
        }

        Vectors.ProjectOff(half.Values, other.Values);
        if (Vectors.Dot(half.Values, half.Values) > Noise<T>() * Noise<T>() * inputSquare)
        {
            return false;
        }

        half.Original.Clear();
        return true;
    }

    /// <summary>
    /// When a ∓ b is too small to square, the halves differ only in coordinates that are negligible themselves. The
    /// answer depends on the direction of that difference alone, so it is replaced by a longer one.
    /// </summary>
    private static void MagnifyDifference<T>(in RescaledHalf<T> a, in RescaledHalf<T> b) where T : unmanaged
    {
        double sign = Math.Sign(Vectors.Dot(a.Values, b.Values)), largest = 0;
        for (int i = 0; i < a.Values.Length; i++)
        {
            largest = Math.Max(largest, Math.Abs(Real.Widen(a.Original[i]) - sign * Real.Widen(b.Original[i])));
        }

        for (int i = 0; i < a.Values.Length; i++)
        {
            double difference = Real.Widen(a.Original[i]) - sign * Real.Widen(b.Original[i]);
            if (difference != 0)
            {
                a.Values[i] = difference / largest * MagnifiedDifference;
                b.Values[i] = 0;
            }
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private static bool SolveByLmpc<T>(Span<double> direction, Span<double> moment, double weight)
    {
        fixed (double* a = direction, b = moment)
        {
            return RescaledKernels.Lmpc(a, b, direction.Length, weight, Noise<T>());
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private static bool SolveBySvd<T>(CorrectionMethod method, Span<double> direction, Span<double> moment, double weight)
    {
        fixed (double* a = direction, b = moment)
        {
            return method == CorrectionMethod.Bs
                ? RescaledKernels.Bs(a, b, direction.Length, weight, Noise<T>())
                : RescaledKernels.BsLsvd(a, b, direction.Length, weight, Noise<T>());
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private static bool IsMultiple<T>(ReadOnlySpan<T> vector, double factor, ReadOnlySpan<T> other) where T : unmanaged
    {
        for (int i = 0; i < vector.Length; i++)
        {
            if (Real.Widen(vector[i]) != Real.Widen(Real.Round<T>(factor * Real.Widen(other[i]))))
            {
                return false;
            }
        }

        return true;
    }

    private static double Rescale(double weight, int exponent)
    {
        double rescaled = PowerOfTwo.Scale(weight, exponent);
        return rescaled < PowerOfTwo.Of(-LargestWeightExponent) ? 0
            : rescaled > PowerOfTwo.Of(LargestWeightExponent) ? double.PositiveInfinity
            : rescaled;
    }

    /// <summary>The most that rounding leaves of a half that should be zero, relative to its input.</summary>
    private static double Noise<T>() => 3 * Real.Epsilon<T>();
}
