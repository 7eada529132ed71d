namespace Triangulation;

/// <summary>A scene's triangulated lines, and the count of those left out for each reason.</summary>
internal sealed record Reconstruction(Scene Scene, IReadOnlyList<Fit> Fits, int SeenTooRarely, int Degenerate)
{
    public Method[] Methods => Fits.All(fit => fit.Track.Reference is not null) ? [.. Method.FromImages, Method.Reference] : Method.FromImages;

    public static Reconstruction Of(Scene scene)
    {
        Fit[] fits = [.. scene.Tracks
            .Select(track => track with { Sightings = [.. track.Sightings.Where(seen => seen.Segment.HasLength)] })
            .Select(Fit.Of)
            .OfType<Fit>()];
        int seenTooRarely = scene.Tracks.Count(track => track.Sightings.Count < 2);
        return new Reconstruction(scene, fits, seenTooRarely, scene.Tracks.Count - seenTooRarely - fits.Length);
    }

    public double[] PixelErrors(Method method) => [.. Fits.Select(fit => fit.Track.PixelError(method.Apply(fit)))];
}
