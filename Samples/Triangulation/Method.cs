using Triangulation.Geometry;

namespace Triangulation;

/// <summary>One way to get a valid line, and a row of the report.</summary>
internal sealed record Method(string Name, string Call, Func<Fit, Line> Apply)
{
    public static readonly Method Nearest = new("Nearest", "Corrected()", fit => fit.Linear.Line.Corrected());

    public static readonly Method DirectionKept = new("Direction kept", "Corrected(0)", fit => fit.Linear.Line.Corrected(0));

    public static readonly Method MostLikely = new("Covariance", "Corrected(covariance)",
        fit => fit.Linear.Covariance is { } covariance ? fit.Linear.Line.Corrected(covariance) : fit.Linear.Line.Corrected());

    public static readonly Method Planes = new("Planes", "FromPlanes", fit => Triangulator.IntersectPlanes(fit.Track));

    public static readonly Method Refined = new("Refined", "TryTriangulate", fit => fit.Refined);

    /// <summary>The only one that is not measured in the views that were rejected.</summary>
    public static readonly Method Inliers = new("Inliers", "TryFitToImages", fit => fit.Line);

    public static readonly Method Reference = new("Reference", "FromPoints", fit => fit.Track.Reference.GetValueOrDefault());

    public static readonly Method[] FromImages = [Nearest, DirectionKept, MostLikely, Planes, Refined];
}
