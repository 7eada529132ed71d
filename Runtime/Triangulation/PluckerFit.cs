namespace PluckerGen;

/// <summary>How well a triangulated line fits its segments, and how well they determine it.</summary>
public readonly struct PluckerFit
{
    internal PluckerFit(double pixelError, double directionDeviation) => (PixelError, DirectionDeviation) = (pixelError, directionDeviation);

    /// <summary>
    /// The root mean square distance, in pixels, from the segments' ends to the line's images.
    /// Two views always give 0, even if the match is wrong.
    /// </summary>
    public double PixelError { get; }

    /// <summary>
    /// The square root of the trace of the direction's covariance, in radians per pixel of noise.
    /// A large value means that the views barely determine the line.
    /// </summary>
    public double DirectionDeviation { get; }

    /// <summary>The pixel error and the direction's deviation, for logs and debuggers.</summary>
    public override string ToString() => FormattableString.Invariant($"PixelError = {PixelError:G4}, DirectionDeviation = {DirectionDeviation:G4}");
}
