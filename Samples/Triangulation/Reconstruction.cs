namespace Triangulation;

internal sealed record Fit(Track Track, Estimate Estimate)
{
    public double PixelError(Correction correction) => Track.PixelError(correction.Apply(Estimate));
}

/// <summary>A scene's triangulated lines, and the count of those left out for each reason.</summary>
internal sealed record Reconstruction(Scene Scene, IReadOnlyList<Fit> Fits, int SeenTooRarely, int Degenerate)
{
    public static Reconstruction Of(Scene scene)
    {
        Track[] seenTwice = [.. scene.Tracks.Where(track => track.Sightings.Count >= 2)];
        Fit[] fits = [.. seenTwice.Select(TryFit).OfType<Fit>()];
        return new Reconstruction(scene, fits, scene.Tracks.Count - seenTwice.Length, seenTwice.Length - fits.Length);
    }

    public double[] PixelErrors(Correction correction) => [.. Fits.Select(fit => fit.PixelError(correction))];

    private static Fit? TryFit(Track track)
    {
        if (Triangulator.Triangulate(track) is not { } estimate)
        {
            return null;
        }

        // A line through a camera's centre has no image there, and so no error.
        var fit = new Fit(track, estimate);
        return Correction.All.All(correction => double.IsFinite(fit.PixelError(correction))) ? fit : null;
    }
}
