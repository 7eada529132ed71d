using Triangulation.Geometry;

namespace Triangulation;

internal sealed record Scene(string Name, IReadOnlyList<View> Views, IReadOnlyList<Track> Tracks);

internal sealed record View(string Name, Camera Camera);

internal sealed record Sighting(View View, Segment Segment);

/// <summary>Every sighting of one line in space.</summary>
internal sealed record Track(IReadOnlyList<Sighting> Sightings)
{
    /// <summary>The RMS distance, in pixels, from the segments' endpoints to the reprojected line.</summary>
    public double PixelError(Line line) => Math.Sqrt(Sightings
        .SelectMany(seen => seen.Segment.Endpoints.Select(end => end.DistanceFrom(seen.View.Camera.Project(line))))
        .Average(distance => distance * distance));
}
