namespace PluckerGen.Covariance;

/// <summary>
/// How far a covariance's entry may be off and still count as rounding. A covariance is usually the product of a long
/// calculation, so it is allowed many roundings. Each entry is judged by its own halves, which have different units.
/// </summary>
internal readonly struct EntryTolerance
{
    private readonly int dimension;
    private readonly double directionDeviation, momentDeviation, floor, asymmetry, remainder;

    private EntryTolerance(int dimension, double directionVariance, double momentVariance, double epsilon)
    {
        this.dimension = dimension;
        directionDeviation = Math.Sqrt(directionVariance);
        momentDeviation = Math.Sqrt(momentVariance);

        // A half that should be zero may hold what cancellation left of the other.
        floor = 2 * dimension * epsilon * Math.Max(directionVariance, momentVariance);

        // Kalman updates lose symmetry fast, and taking the mean of the two triangles repairs that.
        asymmetry = Math.Sqrt(epsilon);
        remainder = Math.Max(8 * dimension * epsilon, Math.Pow(epsilon, 2.0 / 3));
    }

    public static EntryTolerance Of<T>(ReadOnlySpan<T> covariance, int size) where T : unmanaged
    {
        double direction = 0, moment = 0;
        for (int i = 0, j = size / 2; j < size; i++, j++)
        {
            direction = Math.Max(direction, Real.Widen(covariance[i * size + i]));
            moment = Math.Max(moment, Real.Widen(covariance[j * size + j]));
        }

        return new EntryTolerance(size / 2, direction, moment, Real.Epsilon<T>());
    }

    /// <summary>For the difference between entries (i, j) and (j, i).</summary>
    public double Asymmetry(int i, int j) => asymmetry * Deviation(i) * Deviation(j) + floor;

    /// <summary>For what the factorisation leaves of entry (i, j).</summary>
    public double Remainder(int i, int j) => remainder * Deviation(i) * Deviation(j) + floor;

    private double Deviation(int index) => index < dimension ? directionDeviation : momentDeviation;
}
