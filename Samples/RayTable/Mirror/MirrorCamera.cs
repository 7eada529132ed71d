using System.Numerics;

namespace RayTable.Mirror;

/// <summary>
/// A pinhole at the origin, looking at a spherical mirror that fills its frame. The reflected rays share no point,
/// so no camera matrix describes them: calibration stores a line for every pixel. Lengths are in metres.
/// </summary>
internal static class MirrorCamera
{
    public const int Width = 1280, Height = 1024;

    private const float FocalLengthInPixels = 1200;
    private const float MirrorRadius = 0.1f;
    private const float DirectionNoise = 1e-3f, MomentNoise = 1e-4f;
    private static readonly Vector3 MirrorCentre = new(0, 0, 0.15f);

    /// <summary>The table as a calibration would measure it, with an error in each of the six coordinates.</summary>
    public static Ray[] Calibrate(Random random)
    {
        var rays = new Ray[Width * Height];
        for (int pixel = 0; pixel < rays.Length; pixel++)
        {
            Ray exact = Trace(pixel % Width, pixel / Width);
            rays[pixel] = new Ray(exact.Direction + DirectionNoise * Jitter(random), exact.Moment + MomentNoise * Jitter(random));
        }

        return rays;
    }

    public static Ray Trace(int column, int row)
    {
        Vector3 hit = OnMirror(column, row);
        return Ray.FromPointAndDirection(hit, Vector3.Reflect(Vector3.Normalize(hit), (hit - MirrorCentre) / MirrorRadius));
    }

    /// <summary>Where a pixel's ray leaves the mirror.</summary>
    public static Vector3 OnMirror(int column, int row)
    {
        Vector3 sight = Vector3.Normalize(new(column - (Width - 1) / 2f, row - (Height - 1) / 2f, FocalLengthInPixels));
        float closestApproach = Vector3.Dot(sight, MirrorCentre);
        float missSquared = Vector3.DistanceSquared(closestApproach * sight, MirrorCentre);
        return (closestApproach - MathF.Sqrt(MirrorRadius * MirrorRadius - missSquared)) * sight;
    }

    private static Vector3 Jitter(Random random) =>
        2 * new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle()) - Vector3.One;
}
