using Triangulation.Geometry;

namespace Triangulation;

/// <summary>One way to turn an estimate into a valid line.</summary>
internal sealed record Correction(string Name, string Call, Func<Estimate, Line> Apply)
{
    public static readonly Correction Nearest = new("Nearest", "Corrected()", estimate => estimate.Line.Corrected());

    public static readonly Correction DirectionKept = new("Direction kept", "Corrected(0)", estimate => estimate.Line.Corrected(0));

    public static readonly Correction MostLikely = new("Covariance", "Corrected(covariance)",
        estimate => estimate.Covariance is { } covariance ? estimate.Line.Corrected(covariance) : estimate.Line.Corrected());

    public static readonly Correction[] All = [Nearest, DirectionKept, MostLikely];
}
