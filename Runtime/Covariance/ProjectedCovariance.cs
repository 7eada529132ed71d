using System.Runtime.CompilerServices;
using PluckerGen.Space;

namespace PluckerGen.Covariance;

/// <summary>
/// A corrected line's covariance, C − C·g·gᵀ·C / (gᵀ·C·g) with g = (y, x). It is formed as H·Hᵀ, where H is G less its
/// part along Gᵀg, so it is a covariance however much cancels.
/// </summary>
internal static class ProjectedCovariance
{
    /// <summary>How much of gᵀCg's terms an earlier projection's cancellation can leave.</summary>
    private const double ProjectionRounding = 1e-7;

    /// <summary>For a covariance that is known to be sound. The result may overwrite it.</summary>
    public static void Write<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y, bool hasMoved, ReadOnlySpan<T> covariance, Span<T> result)
        where T : unmanaged
    {
        int size = 2 * x.Length, length = 2 * size * size;
        using var scratch = new Scratch<double>(length, stackalloc double[Scratch.StackLength(length)]);
        var rest = new Columns(scratch.Span.Slice(size * size), size, size);
        Write(x, y, hasMoved, covariance, CovarianceFactor.Cholesky(covariance, scratch.Span, rest), result);
    }

    /// <summary>For a covariance that has been factored. It uses the factor up.</summary>
    public static void Write<T>(
        ReadOnlySpan<T> x, ReadOnlySpan<T> y, bool hasMoved, ReadOnlySpan<T> covariance, CovarianceFactor factor, Span<T> result)
        where T : unmanaged
    {
        Columns columns = factor.Columns;
        int size = columns.Rows;
        Span<double> axis = stackalloc double[columns.Count];

        // A line that did not move may be a result that was passed back.
        double rounding = Math.Max(Math.Max(factor.Defect, CovarianceFactor.Rounding<T>(size)), hasMoved ? 0 : ProjectionRounding);
        bool projects = TryFindAxis(x, y, columns, rounding, axis);
        if (projects)
        {
            RemoveAxis(columns, axis);
        }

        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double entry = projects || factor.Defect > 0 ? columns.RowProduct(i, j) : CovarianceEntries.Mean(covariance, size, i, j);
                result[i * size + j] = result[j * size + i] = Rounded<T>(entry);
            }
        }
    }

    /// <summary>A variance of <c>MaxValue</c> can come out a little larger, and must stay finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Rounded<T>(double entry) where T : unmanaged
    {
        double largest = typeof(T) == typeof(float) ? float.MaxValue : double.MaxValue;
        return Real.Round<T>(entry > largest ? largest : entry);
    }

    /// <summary>Gives Gᵀg at unit length, unless gᵀCg is only rounding beside the terms that it is summed from.</summary>
    private static bool TryFindAxis<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y, Columns factor, double rounding, Span<double> axis)
        where T : unmanaged
    {
        // Any gᵢ·Gᵢₖ may be out of range, so the terms are taken relative to the largest.
        Span<double> g = stackalloc double[factor.Rows];
        int largest = int.MinValue;
        for (int i = 0; i < g.Length; i++)
        {
            g[i] = Real.Widen(i < x.Length ? y[i] : x[i - x.Length]);
            for (int k = 0; k < factor.Count; k++)
            {
                if (g[i] != 0 && factor[i, k] != 0)
                {
                    largest = Math.Max(largest, PowerOfTwo.Exponent(g[i]) + PowerOfTwo.Exponent(factor[i, k]));
                }
            }
        }

        if (largest == int.MinValue)
        {
            return false;
        }

        double squaredTerms = 0;
        axis.Clear();
        for (int i = 0; i < g.Length; i++)
        {
            int exponent = PowerOfTwo.Exponent(g[i]);
            double mantissa = PowerOfTwo.Scale(g[i], -exponent);
            for (int k = 0; k < factor.Count && mantissa != 0; k++)
            {
                double term = mantissa * PowerOfTwo.Scale(factor[i, k], exponent - largest);
                axis[k] += term;
                squaredTerms += term * term;
            }
        }

        double length = Vectors.Length(axis);
        foreach (ref double coordinate in axis)
        {
            coordinate /= length;
        }

        return length * length > rounding * squaredTerms;
    }

    private static void RemoveAxis(Columns factor, ReadOnlySpan<double> axis)
    {
        Span<double> along = stackalloc double[factor.Rows];
        along.Clear();
        for (int k = 0; k < factor.Count; k++)
        {
            Vectors.AddMultiple(along, axis[k], factor[k]);
        }

        for (int k = 0; k < factor.Count; k++)
        {
            Vectors.AddMultiple(factor[k], -axis[k], along);
        }
    }
}
