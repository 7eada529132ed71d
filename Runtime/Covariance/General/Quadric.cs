namespace PluckerGen.Covariance;

/// <summary>
/// The surface c + Σ (γₖ·zₖ + ½·μₖ·zₖ²) = 0, with c > 0, and the search for its point nearest the origin.
/// </summary>
/// <remarks>
/// With a Lagrange multiplier λ that point is zₖ = −γₖ / (1/λ + μₖ), where no denominator is negative. The unknown here
/// is the gap by which 1/λ exceeds its least allowed value, so that a root very near that end loses no digits.
/// </remarks>
internal readonly ref struct Quadric
{
    // Bisecting the bits of a double ends in 64 steps, and at least every other step bisects after the first few.
    private const int NewtonOnlySteps = 10;
    private const int MostSteps = NewtonOnlySteps + 2 * 64;

    private readonly double c;
    private readonly ReadOnlySpan<double> gamma;
    private readonly ReadOnlySpan<double> mu;

    public Quadric(double c, ReadOnlySpan<double> gamma, ReadOnlySpan<double> mu)
    {
        this.c = c;
        this.gamma = gamma;
        this.mu = mu;
        foreach (double curvature in mu)
        {
            LowestCurvature = Math.Min(LowestCurvature, curvature);
        }
    }

    /// <summary>The least μ, or 0 if none is negative.</summary>
    public double LowestCurvature { get; }

    /// <summary>
    /// Writes the nearest point and returns 0. If there is no root inside the interval, writes the point at its end
    /// and returns how much of c is left there.
    /// </summary>
    public double FindNearest(Span<double> z)
    {
        double left = c - Evaluate(0, z).Drop;
        if (left >= 0)
        {
            return left;
        }

        double low = 0, high = double.MaxValue, gap = Vectors.Dot(gamma, gamma) / c;
        for (int step = 0; step < MostSteps; step++)
        {
            bool mustBisect = step >= NewtonOnlySteps && step % 2 == 0;
            gap = gap > low && gap < high && !mustBisect ? gap : Midway(low, high);
            (double drop, double slope) = Evaluate(gap, z);
            (low, high) = drop <= c ? (low, gap) : (gap, high);
            if (Math.Abs(drop - c) <= 2 * Real.DoubleEpsilon * c || Midway(low, high) == low)
            {
                break;
            }

            // Newton's step on 1/drop, which is a straight line when the quadric is flat.
            gap += (drop - c) / c * (drop / slope);
        }

        return 0;
    }

    /// <summary>Whether axis k is one along which the point at the interval's end may slide.</summary>
    public bool IsEndAxis(int k) => gamma[k] == 0 && mu[k] <= LowestCurvature * (1 - 16 * mu.Length * Real.DoubleEpsilon);

    private static double Midway(double low, double high)
    {
        long lowBits = BitConverter.DoubleToInt64Bits(low);
        return BitConverter.Int64BitsToDouble(lowBits + (BitConverter.DoubleToInt64Bits(high) - lowBits) / 2);
    }

    /// <summary>Writes z for a gap, and gives how far the quadric's value drops there, and how fast that falls with the gap.</summary>
    private (double Drop, double Slope) Evaluate(double gap, Span<double> z)
    {
        double drop = 0, slope = 0;
        for (int k = 0; k < z.Length; k++)
        {
            z[k] = 0;
            if (gamma[k] != 0)
            {
                double denominator = gap + (mu[k] - LowestCurvature);
                z[k] = -gamma[k] / denominator;
                drop += denominator == 0 ? double.PositiveInfinity : z[k] * (z[k] * (denominator - mu[k] / 2));
                slope += z[k] * (z[k] / denominator);
            }
        }

        return (drop, slope * (gap - LowestCurvature));
    }
}
