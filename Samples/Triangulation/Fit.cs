using PluckerGen;
using Triangulation.Geometry;

namespace Triangulation;

/// <summary>A track's line of least pixel error, and the textbook answers that it is compared with.</summary>
/// <param name="Number">The track's place in the scene, counted from 0.</param>
internal sealed record Fit(int Number, Track Track, Line Line, PluckerFit Quality)
{
    public Estimate Linear { get; } = Triangulator.EstimateLinearly(Track);

    public Line OfPlanes { get; } = Triangulator.IntersectPlanes(Track);

    public (Vec3 From, Vec3 To) Stretch { get; } = Track.StretchOf(Line);

    /// <summary>In degrees, for each pixel of noise.</summary>
    public double Deviation => double.RadiansToDegrees(Quality.DirectionDeviation);

    /// <summary>Null when the sightings do not determine a line.</summary>
    public static Fit? Of(Track track, int number)
    {
        double[] cameras = [.. track.Sightings.SelectMany(seen => seen.View.Camera.Matrix)];
        double[] segments = [.. track.Sightings.SelectMany(seen => seen.Segment.Endpoints).SelectMany(end => new[] { end.X, end.Y })];
        return Line.TryTriangulate(cameras, segments, out Line line, out PluckerFit quality) ? new Fit(number, track, line, quality) : null;
    }
}
