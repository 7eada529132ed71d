namespace PluckerGen.Basics;

/// <summary>Scaling that is exact, unless the result overflows or is subnormal.</summary>
internal static class PowerOfTwo
{
    private const int Bias = 1023;
    private const int FractionBits = 52;

    /// <summary>The largest exponent for which 2^e and 2^−e are both normal numbers.</summary>
    private const int Limit = 1022;

    /// <summary>⌊log₂|value|⌋, kept within what <see cref="Of"/> takes.</summary>
    public static int Exponent(double value) => Clamp((int)((Real.Bits(value) >> FractionBits) & 0x7FF) - Bias);

    /// <summary>2^exponent, for exponents from −1022 to 1022.</summary>
    public static double Of(int exponent) => Real.FromBits((long)(exponent + Bias) << FractionBits);

    /// <summary>value·2^exponent, for any exponent.</summary>
    public static double Scale(double value, int exponent)
    {
        for (; exponent != 0; exponent -= Clamp(exponent))
        {
            value *= Of(Clamp(exponent));
        }

        return value;
    }

    private static int Clamp(int exponent) => Math.Max(-Limit, Math.Min(Limit, exponent));
}
