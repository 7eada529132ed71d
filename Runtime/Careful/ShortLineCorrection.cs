using PluckerGen.Kernels;

namespace PluckerGen.Careful;

/// <summary>
/// Corrects one line of up to four dimensions by LMPC, in the steps that a <c>Corrector</c> takes and so with its bits.
/// It needs no table of kernels and no pooled array, which Unity's Burst would refuse.
/// </summary>
internal static unsafe class ShortLineCorrection
{
    private const int LargestDimension = 4;

    public static void Correct<T>(Span<T> direction, Span<T> moment, double weight) where T : unmanaged
    {
        int n = direction.Length;
        Span<double> space = stackalloc double[2 * LargestDimension];
        Span<double> aSpace = space.Slice(0, n), bSpace = space.Slice(n, n);
        if (!TryFormula(direction, moment, weight) && !(Real.IsSingle<T>() && TryInDouble(direction, moment, weight, aSpace, bSpace)))
        {
            CarefulCorrection.CorrectByLmpc(direction, moment, weight, aSpace, bSpace);
        }
    }

    /// <summary>A <c>float</c> line that was only too large or too small is an ordinary one in <c>double</c>.</summary>
    private static bool TryInDouble<T>(Span<T> direction, Span<T> moment, double weight, Span<double> a, Span<double> b) where T : unmanaged
    {
        for (int i = 0; i < a.Length; i++)
        {
            (a[i], b[i]) = (Real.Widen(direction[i]), Real.Widen(moment[i]));
        }

        if (!TryFormula(a, b, weight))
        {
            return false;
        }

        for (int i = 0; i < a.Length; i++)
        {
            (direction[i], moment[i]) = (Real.Round<T>(a[i]), Real.Round<T>(b[i]));
        }

        return true;
    }

    private static bool TryFormula<T>(Span<T> direction, Span<T> moment, double weight) where T : unmanaged
    {
        int n = direction.Length;
        fixed (T* a = direction, b = moment)
        {
            if (Real.IsSingle<T>())
            {
                return weight == 1 ? LmpcSingleX1.LongLine(a, b, a, b, n, weight)
                    : weight < 1 ? LightMomentLmpcSingleX1.LongLine(a, b, a, b, n, weight)
                    : HeavyMomentLmpcSingleX1.LongLine(a, b, a, b, n, weight);
            }

            return weight == 1 ? LmpcDoubleX1.LongLine(a, b, a, b, n, weight)
                : weight < 1 ? LightMomentLmpcDoubleX1.LongLine(a, b, a, b, n, weight)
                : HeavyMomentLmpcDoubleX1.LongLine(a, b, a, b, n, weight);
        }
    }
}
