using PluckerGen;
using Triangulation.Geometry;

namespace Triangulation;

/// <summary>The line that most of a track's views agree on, and the other answers that it is compared with.</summary>
/// <param name="Number">The track's place in the scene, counted from 0.</param>
/// <param name="Inliers">The track without the views that were rejected.</param>
internal sealed record Fit(int Number, Track Track, Track Inliers, Line Line, (Vec3 From, Vec3 To) Ends, PluckerConsensus Consensus)
{
    public bool IsFound => Consensus.Outcome == PluckerOutcome.Found;

    public int RejectedViews => Track.Sightings.Count - Inliers.Sightings.Count;

    public Estimate Linear => field ??= Triangulator.EstimateLinearly(Track);

    /// <summary>The line of least pixel error in all the views, mismatched or not.</summary>
    public Line Refined { get; } = Track.TryTriangulate(out Line line, out _) ? line : Line;

    /// <summary>Of the direction, in degrees for each pixel of noise.</summary>
    public double Deviation { get; } =
        Inliers.TryTriangulate(out _, out PluckerFit fit) ? double.RadiansToDegrees(fit.DirectionDeviation) : double.PositiveInfinity;

    /// <summary>Whether each view saw a different piece of the line. Its ends then bridge the gaps, which makes a spike.</summary>
    public bool IsInPieces()
    {
        (double Low, double High)[] pieces = [.. Inliers.Sightings.Select(Piece).Order()];
        return pieces.Zip(pieces.Skip(1)).All(pair => pair.First.High < pair.Second.Low);
    }

    /// <param name="tolerance">In pixels. With infinity, only a view that has the line behind it is rejected.</param>
    public static Fit Of(Track track, int number, double tolerance)
    {
        PluckerCamera[] cameras = [.. track.Sightings.Select(seen => seen.View.Camera.Pinhole)];
        double[] errors = new double[cameras.Length];
        Line.TryFitToImages(cameras, track.Segments(), tolerance, out Line line, out var ends, out PluckerConsensus consensus, errors);

        Sighting[] inliers = [.. track.Sightings.Where((_, view) => double.IsFinite(errors[view]) && errors[view] <= tolerance)];
        return new Fit(number, track, track with { Sightings = inliers }, line, ends, consensus);
    }

    /// <summary>An end that falls behind the camera has passed the vanishing point, so that view sees the line run on for ever.</summary>
    private (double Low, double High) Piece(Sighting seen)
    {
        Camera camera = seen.View.Camera;
        double far = Math.CopySign(double.PositiveInfinity, Line.Direction.Dot(camera.Forward));
        double[] places = [.. seen.EndsInSpace(Line).Select(end => camera.HasBehindIt(end) ? far : Line.Direction.Dot(end))];
        return (places.Min(), places.Max());
    }
}
