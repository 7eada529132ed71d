namespace PluckerGen.Numerics.Tests.Oracle;

/// <summary>A line in exact arithmetic, and its nearest valid line by a route that the product does not take.</summary>
public sealed record ExactLine(Exact[] A, Exact[] B)
{
    public Exact DirectionSquare => Exact.Dot(A, A);

    public Exact MomentSquare => Exact.Dot(B, B);

    public Exact Square => DirectionSquare + MomentSquare;

    /// <summary>The absolute cosine between the halves, or 0 if one is zero.</summary>
    public double Cosine => Exact.RootOfRatio(Exact.Dot(A, B) * Exact.Dot(A, B), DirectionSquare * MomentSquare);

    /// <summary>κ: the larger of |a + b| and |a − b| over the smaller.</summary>
    public double Condition => Math.Max(
        Exact.RootOfRatio(Exact.Dot(Sum, Sum), Exact.Dot(Difference, Difference)), Exact.RootOfRatio(Exact.Dot(Difference, Difference), Exact.Dot(Sum, Sum)));

    private Exact[] Sum => [.. A.Zip(B, (a, b) => a + b)];

    private Exact[] Difference => [.. A.Zip(B, (a, b) => a - b)];

    public static ExactLine Of(double[] line) => new([.. line[..(line.Length / 2)]], [.. line[(line.Length / 2)..]]);

    public static ExactLine operator -(ExactLine x, ExactLine y) => new([.. x.A.Zip(y.A, (p, q) => p - q)], [.. x.B.Zip(y.B, (p, q) => p - q)]);

    /// <summary>(a, √w·b), in which a weighted problem is a plain one.</summary>
    public ExactLine Weighted(double weight)
    {
        Exact root = ((Exact)weight).Sqrt(256);
        return weight == 1 ? this : this with { B = [.. B.Select(b => root * b)] };
    }

    /// <summary>
    /// x·y = 0 says that x + y and x − y are equally long, and the map to sum and difference keeps distances in
    /// proportion. So both are stretched to their mean length.
    /// </summary>
    public ExactLine Nearest()
    {
        Exact[] s = Sum, d = Difference;
        Exact ss = Exact.Dot(s, s), dd = Exact.Dot(d, d);
        if (ss.IsZero || dd.IsZero)
        {
            return this with { B = new Exact[B.Length] };
        }

        // The smaller half comes out of a cancellation, as deep as the coordinates' exponents are apart.
        int[] exponents = [.. A.Concat(B).Where(value => !value.IsZero).Select(value => value.Exponent)];
        int bits = 400 + exponents.Max() - exponents.Min();
        Exact sLength = ss.Sqrt(bits), dLength = dd.Sqrt(bits), halfMean = (sLength + dLength) * 0.25;
        Exact sFactor = halfMean.Over(sLength, bits), dFactor = halfMean.Over(dLength, bits);
        return new([.. s.Zip(d, (p, q) => sFactor * p + dFactor * q)], [.. s.Zip(d, (p, q) => sFactor * p - dFactor * q)]);
    }

    /// <summary>The limit of a weight of 0: the moment is projected off the direction.</summary>
    public ExactLine WithDirectionKept()
    {
        Exact along = DirectionSquare.IsZero ? default : Exact.Dot(A, B).Over(DirectionSquare, 200);
        return this with { B = [.. B.Zip(A, (b, a) => b - along * a)] };
    }

    public ExactLine Swapped() => new(B, A);

    /// <summary>The larger of the two halves' distances from <paramref name="answer"/>, each relative to this line's own half.</summary>
    public double ErrorPerHalf(ExactLine result, ExactLine answer)
    {
        ExactLine error = result - answer;
        return Math.Max(Exact.RootOfRatio(error.DirectionSquare, DirectionSquare), Exact.RootOfRatio(error.MomentSquare, MomentSquare));
    }

    /// <summary>The distance between two lines, relative to this line's length.</summary>
    public double Relative(ExactLine first, ExactLine second) => Exact.RootOfRatio((first - second).Square, Square);

    public double[] Rounded() => [.. A.Concat(B).Select(value => value.Rounded())];
}
