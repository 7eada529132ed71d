namespace PluckerGen.Covariance;

/// <summary>
/// How far a covariance's entry may be off, whatever its own variances. Those may have cancelled to nothing, and then
/// hold the rounding of the larger numbers they were computed from. Each entry is judged by its own halves, which have
/// different units.
/// </summary>
internal readonly struct EntryTolerance
{
    /// <summary>
    /// The part of the correlation matrix that counts as rounding: 1%, and a little so that 1% itself passes in <c>float</c>.
    /// </summary>
    public const double Correlation = 0.01001;

    /// <summary>ε to the power ⅔, written out because hosts round powers differently.</summary>
    private const double DoubleRemainder = 3.67e-11, SingleRemainder = 2.43e-5;

    /// <summary>The most that a mark of an unknown coordinate excuses: this share of a typical variance, or this amount.</summary>
    private const double NegligibleShare = 1e-6, NegligibleAmount = 1e-10;

    /// <summary>The most that marks excuse where no other variance is positive.</summary>
    private const double AmountBesideMarksAlone = 0.01;

    private readonly int dimension;
    private readonly double directionDeviation, momentDeviation, trusted, floor, negligible, least, most, shortfall, asymmetry, remainder;

    private EntryTolerance(int dimension, VarianceScales scales, double epsilon)
    {
        this.dimension = dimension;
        directionDeviation = Math.Sqrt(scales.Direction);
        momentDeviation = Math.Sqrt(scales.Moment);

        // A half that should be zero may hold what cancellation left of the other.
        double cancellation = 2 * dimension * epsilon;
        floor = cancellation * scales.Unmarked;
        trusted = scales.Trusted;
        negligible = Math.Min(cancellation * scales.Largest, NegligibleAmount);
        double besideMarks = Math.Min(cancellation * scales.Largest, NegligibleShare * scales.Typical);
        least = Math.Max(Math.Max(cancellation * trusted, negligible), besideMarks);

        // A few large variances excuse their own cancellation, and beyond that only a small part of a typical one.
        most = scales.Typical == 0
            ? AmountBesideMarksAlone
            : Math.Max(Correlation * scales.Typical, 4 * cancellation * Math.Max(scales.Direction, scales.Moment));

        // A line along an axis has two large variances that stand alone, and may have a third that cancelled.
        shortfall = Math.Min(cancellation * scales.RunnerUp, Correlation * scales.Typical);

        // A covariance is usually the product of a long calculation, and Kalman updates lose symmetry fastest.
        asymmetry = Math.Sqrt(epsilon);
        remainder = Math.Max(4 * cancellation, epsilon == Real.DoubleEpsilon ? DoubleRemainder : SingleRemainder);
    }

    public static EntryTolerance Of<T>(ReadOnlySpan<T> covariance, int size) where T : unmanaged =>
        new(size / 2, VarianceScales.Of(covariance, size), Real.Epsilon<T>());

    /// <summary>For the difference between entries (i, j) and (j, i).</summary>
    public double Asymmetry(int i, int j) => Limited(asymmetry * HalfDeviation(i) * HalfDeviation(j) + floor);

    /// <summary>For what the factorisation leaves of entry (i, j).</summary>
    public double Remainder(int i, int j) => Limited(remainder * HalfDeviation(i) * HalfDeviation(j) + floor);

    /// <summary>For how far variance i is below zero.</summary>
    public double Shortfall(int i) => Math.Max(shortfall, Remainder(i, i));

    /// <summary>
    /// Coordinate i's deviation, raised where its variance has cancelled so that 1% of it covers the rounding left there.
    /// </summary>
    public double Deviation(int i, double variance) =>
        Math.Sqrt(Math.Max(variance, (variance < 0 ? Shortfall(i) : Remainder(i, i)) / Correlation));

    /// <summary>
    /// The most that variance i may have lost. The other half counts only through the largest variance that entries link it to.
    /// </summary>
    public double Loss(int i, double linkedVariance) =>
        Math.Max(negligible, remainder * Math.Max(linkedVariance, Math.Min(HalfDeviation(i) * HalfDeviation(i), trusted)));

    private double Limited(double tolerance) => Math.Max(least, Math.Min(most, tolerance));

    private double HalfDeviation(int index) => index < dimension ? directionDeviation : momentDeviation;
}
