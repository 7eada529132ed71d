using Triangulation.Geometry;

namespace Triangulation.Output;

/// <summary>A scene does not say which way is up, but photographs are mostly taken upright.</summary>
internal static class UpAxis
{
    /// <summary>The mean of several unit vectors is shorter than this if they point all ways.</summary>
    private const double LeastAgreement = 0.5;

    public static string Describe(Scene scene)
    {
        // The sign of a camera without matches is unknown, and its top with it.
        View[] views = [.. scene.Tracks.Where(track => track.Sightings.Count > 1)
            .SelectMany(track => track.Sightings, (_, seen) => seen.View)
            .Distinct()];
        Vec3 up = 1.0 / views.Length * views.Select(view => view.Camera.Up).Aggregate((sum, next) => sum + next);
        if (up.Length < LeastAgreement)
        {
            return "The images do not agree on which way is up.";
        }

        var (name, share) = new[] { ("x", up.Unit.X), ("y", up.Unit.Y), ("z", up.Unit.Z) }.MaxBy(axis => Math.Abs(axis.Item2));
        double degrees = double.RadiansToDegrees(Math.Acos(Math.Min(1, Math.Abs(share))));
        return $"Up is {(share < 0 ? '-' : '+')}{name}: the images' mean up direction is {degrees:F0} degrees from it.";
    }
}
