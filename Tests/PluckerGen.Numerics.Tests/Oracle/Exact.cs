using System.Numerics;

namespace PluckerGen.Numerics.Tests.Oracle;

/// <summary>Mantissa·2^Exponent. Sums and products are exact; quotients and roots keep as many bits as asked for.</summary>
public readonly record struct Exact(BigInteger Mantissa, int Exponent)
{
    public bool IsZero => Mantissa.IsZero;

    private int Bits => (int)BigInteger.Abs(Mantissa).GetBitLength();

    public static implicit operator Exact(double value)
    {
        Assert.True(double.IsFinite(value), $"{value} is not finite.");
        int exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        return new Exact(new BigInteger(Math.ScaleB(value, -exponent)), exponent);
    }

    public static Exact operator +(Exact x, Exact y) =>
        x.IsZero ? y
        : y.IsZero ? x
        : x.Exponent <= y.Exponent ? new(x.Mantissa + (y.Mantissa << (y.Exponent - x.Exponent)), x.Exponent)
        : y + x;

    public static Exact operator -(Exact x, Exact y) => x + y with { Mantissa = -y.Mantissa };

    public static Exact operator *(Exact x, Exact y) => new(x.Mantissa * y.Mantissa, x.Exponent + y.Exponent);

    public static Exact Dot(Exact[] u, Exact[] v) => u.Zip(v).Aggregate(default(Exact), (sum, pair) => sum + pair.First * pair.Second);

    /// <summary>√(numerator / denominator), rounded. 0 / 0 counts as 0.</summary>
    public static double RootOfRatio(Exact numerator, Exact denominator) =>
        numerator.IsZero ? 0 : denominator.IsZero ? double.PositiveInfinity : numerator.Over(denominator, 64).Sqrt(64).Rounded();

    public Exact Over(Exact divisor, int bits)
    {
        int shift = Math.Max(0, bits + divisor.Bits - Bits);
        return new Exact((Mantissa << shift) / divisor.Mantissa, Exponent - shift - divisor.Exponent);
    }

    public Exact Sqrt(int bits)
    {
        if (IsZero)
        {
            return this;
        }

        int shift = Math.Max(0, 2 * bits - Bits);
        shift += (Exponent - shift) & 1;
        BigInteger square = Mantissa << shift, root = BigInteger.One << ((Bits + shift + 1) / 2);
        for (BigInteger next; (next = (root + square / root) >> 1) < root;)
        {
            root = next;
        }

        return new Exact(root, (Exponent - shift) / 2);
    }

    public double Rounded()
    {
        int excess = Math.Max(0, Bits - 64);
        return Math.ScaleB((double)(Mantissa >> excess), Exponent + excess);
    }
}
