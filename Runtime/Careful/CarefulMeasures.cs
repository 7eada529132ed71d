namespace PluckerGen.Careful;

/// <summary>Validity and normalisation at any scale, and in any dimension.</summary>
internal static class CarefulMeasures
{
    public static bool IsValid<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, double tolerance, double sceneSize = 0) where T : unmanaged
    {
        double aLargest = Vectors.Largest(a), bLargest = Vectors.Largest(b);
        if (!Real.IsFinite(aLargest) || !Real.IsFinite(bLargest))
        {
            return false;
        }

        double aScale = ScaleFor(aLargest), bScale = ScaleFor(bLargest);
        double residual = Math.Abs(Vectors.Dot(a, aScale, b, bScale));
        if (residual == 0)
        {
            return true;
        }

        double aa = Vectors.Dot(a, aScale, a, aScale);
        return residual <= tolerance * Math.Sqrt(aa * Vectors.Dot(b, bScale, b, bScale))
            || residual <= aa * Product(tolerance, sceneSize, PowerOfTwo.Exponent(aLargest) - PowerOfTwo.Exponent(bLargest));
    }

    public static void ScaleToUnitDirection<T>(Span<T> line) where T : unmanaged
    {
        ReadOnlySpan<T> a = line.Slice(0, line.Length / 2);
        double largest = Vectors.Largest(a);
        if (largest == 0 || !Real.IsFinite(Vectors.Largest<T>(line)))
        {
            return;
        }

        double scale = ScaleFor(largest), length = Math.Sqrt(Vectors.Dot(a, scale, a, scale));
        foreach (ref T coordinate in line)
        {
            // Scaling first saves a tiny coordinate from underflow, and dividing first saves a huge one from overflow.
            double value = Real.Widen(coordinate);
            coordinate = Real.Round<T>(Real.IsFinite(value * scale) ? value * scale / length : value / length * scale);
        }
    }

    /// <summary>x·y·2^exponent, which overflows or underflows only if the result does.</summary>
    private static double Product(double x, double y, int exponent) =>
        PowerOfTwo.Scale(x * ScaleFor(x) * (y * ScaleFor(y)), exponent + PowerOfTwo.Exponent(x) + PowerOfTwo.Exponent(y));

    private static double ScaleFor(double largest) => PowerOfTwo.Of(-PowerOfTwo.Exponent(largest));
}
