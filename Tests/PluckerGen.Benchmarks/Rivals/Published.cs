using System.Runtime.CompilerServices;

namespace PluckerGen.Benchmarks.Rivals;

/// <summary>LMPC as the paper gives it, with no guards, in a plain loop.</summary>
internal static class Published
{
    public static void Correct3<T>(ReadOnlySpan<T> source, Span<T> destination) where T : IFloatingPointIeee754<T>
    {
        for (int start = 0; start < source.Length; start += 6)
        {
            ReadOnlySpan<T> line = source.Slice(start, 6);
            Span<T> result = destination.Slice(start, 6);
            T a0 = line[0], a1 = line[1], a2 = line[2], b0 = line[3], b1 = line[4], b2 = line[5];
            (T alpha, T factor) = Multiplier(a0 * b0 + a1 * b1 + a2 * b2, a0 * a0 + a1 * a1 + a2 * a2 + (b0 * b0 + b1 * b1 + b2 * b2));
            result[0] = factor * (a0 - alpha * b0);
            result[1] = factor * (a1 - alpha * b1);
            result[2] = factor * (a2 - alpha * b2);
            result[3] = factor * (b0 - alpha * a0);
            result[4] = factor * (b1 - alpha * a1);
            result[5] = factor * (b2 - alpha * a2);
        }
    }

    public static void Correct<T>(ReadOnlySpan<T> source, Span<T> destination, int n) where T : IFloatingPointIeee754<T>
    {
        for (int start = 0; start < source.Length; start += 2 * n)
        {
            ReadOnlySpan<T> a = source.Slice(start, n), b = source.Slice(start + n, n);
            Span<T> x = destination.Slice(start, n), y = destination.Slice(start + n, n);
            T p = T.Zero, q = T.Zero;
            for (int i = 0; i < n; i++)
            {
                p += a[i] * b[i];
                q += a[i] * a[i] + b[i] * b[i];
            }

            (T alpha, T factor) = Multiplier(p, q);
            for (int i = 0; i < n; i++)
            {
                (x[i], y[i]) = (factor * (a[i] - alpha * b[i]), factor * (b[i] - alpha * a[i]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (T Alpha, T Factor) Multiplier<T>(T p, T q) where T : IFloatingPointIeee754<T>
    {
        T doubleP = p + p, alpha = doubleP / (q + T.Sqrt(q * q - doubleP * doubleP));
        return (alpha, T.One / (T.One - alpha * alpha));
    }
}
