using PluckerGen;
using Triangulation.Geometry;

namespace Triangulation;

/// <summary>
/// A camera matrix and its negative give the same image, and files hold either. <c>TryFitToImages</c> rejects a view that has the
/// line behind it, so it needs the sign that faces the scene. <c>TryTriangulate</c> does not, so it can find that sign.
/// </summary>
internal static class Fronts
{
    /// <summary>The scene with each camera facing most of the lines that it sees.</summary>
    public static Scene Face(Scene scene)
    {
        Dictionary<View, View> turned = scene.Tracks.SelectMany(Votes)
            .GroupBy(vote => vote.View, vote => vote.ForTurning)
            .Where(votes => votes.Sum() > 0)
            .ToDictionary(votes => votes.Key, votes => votes.Key with { Camera = votes.Key.Camera.Negated() });

        View Facing(View view) => turned.GetValueOrDefault(view, view);
        Sighting[] Sightings(Track track) => [.. track.Sightings.Select(seen => seen with { View = Facing(seen.View) })];
        return scene with
        {
            Views = [.. scene.Views.Select(Facing)],
            Tracks = [.. scene.Tracks.Select(track => track with { Sightings = Sightings(track) })],
        };
    }

    private static IEnumerable<(View View, double ForTurning)> Votes(Track track)
    {
        if (!track.TryTriangulate(out Line line, out PluckerFit fit))
        {
            return [];
        }

        // A mismatch can put a line anywhere, so a poor fit counts for little.
        double weight = 1 / (1 + fit.PixelError * fit.PixelError);
        return from seen in track.Sightings
               where seen.Segment.HasLength
               from end in seen.EndsInSpace(line)
               select (seen.View, seen.View.Camera.HasBehindIt(end) ? weight : -weight);
    }
}
