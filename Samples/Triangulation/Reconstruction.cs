using PluckerGen;

namespace Triangulation;

/// <summary>A scene whose cameras face their lines, and what came of each of its tracks.</summary>
/// <param name="Tolerance">In pixels.</param>
internal sealed record Reconstruction(Scene Scene, IReadOnlyList<Fit> Attempts, double Tolerance)
{
    /// <summary>The attempts that found a line.</summary>
    public IReadOnlyList<Fit> Fits { get; } = [.. Attempts.Where(fit => fit.IsFound)];

    public int SeenTooRarely => Scene.Tracks.Count(track => track.Sightings.Count < 2);

    public int Degenerate => Count(PluckerOutcome.TooFew) + Count(PluckerOutcome.Undetermined) - SeenTooRarely;

    public int RejectedViews => Fits.Sum(fit => fit.RejectedViews);

    public bool MayRejectViews => double.IsFinite(Tolerance) || RejectedViews > 0;

    public Method[] Methods =>
    [
        .. Method.FromImages,
        .. MayRejectViews ? [Method.Inliers] : Array.Empty<Method>(),
        .. Fits.All(fit => fit.Track.Reference is not null) ? [Method.Reference] : Array.Empty<Method>(),
    ];

    public static Reconstruction Of(Scene scene, double tolerance = double.PositiveInfinity)
    {
        scene = Fronts.Face(scene);
        Fit[] attempts = [.. scene.Tracks
            .Select(track => track with { Sightings = [.. track.Sightings.Where(seen => seen.Segment.HasLength)] })
            .Select((track, number) => Fit.Of(track, number, tolerance))];
        return new Reconstruction(scene, attempts, tolerance);
    }

    public int Count(PluckerOutcome outcome) => Attempts.Count(fit => fit.Consensus.Outcome == outcome);

    public double[] PixelErrors(Method method) =>
        [.. Fits.Select(fit => (method == Method.Inliers ? fit.Inliers : fit.Track).PixelError(method.Apply(fit)))];
}
