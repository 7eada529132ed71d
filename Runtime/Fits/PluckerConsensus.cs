namespace PluckerGen;

/// <summary>How a fit ended, how many observations agree with its result, and how well they determine it.</summary>
public readonly struct PluckerConsensus
{
    internal PluckerConsensus(PluckerOutcome outcome, int usable, int inliers = 0, double error = 0, double deviation = 0) =>
        (Outcome, Usable, Inliers, Error, Deviation) = (outcome, usable, inliers, error, deviation);

    /// <summary>Whether there is a result, and if not, why.</summary>
    public PluckerOutcome Outcome { get; }

    /// <summary>How many observations were not skipped. One is skipped if it is not finite, or its direction or length is zero.</summary>
    public int Usable { get; }

    /// <summary>How many observations are within the tolerance of the result. Zero if there is no result.</summary>
    public int Inliers { get; }

    /// <summary>The root mean square of the inliers' errors, in the tolerance's unit. Zero if there is no result.</summary>
    public double Error { get; }

    /// <summary>
    /// How far noise of 1 in each measured coordinate moves the result, to first order, as a root mean square distance: the point,
    /// the camera's position, or the line at its worse end. Multiply it by your noise. Zero if there is no result.
    /// </summary>
    public double Deviation { get; }

    /// <summary>The outcome and the figures, for logs and debuggers.</summary>
    public override string ToString() => Outcome == PluckerOutcome.Found
        ? FormattableString.Invariant($"Found: {Inliers} of {Usable} agree, Error = {Error:G4}, Deviation = {Deviation:G4}")
        : FormattableString.Invariant($"{Outcome}: {Usable} usable");
}
