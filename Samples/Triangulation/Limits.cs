namespace Triangulation;

/// <summary>What a line must meet to be exported. By default, nothing.</summary>
/// <param name="MaxError">In pixels.</param>
/// <param name="MaxDeviation">In degrees, for each pixel of noise.</param>
internal sealed record Limits(double? MaxError = null, double? MaxDeviation = null)
{
    public bool IsMismatched(Fit fit) => fit.Quality.PixelError > MaxError;

    public bool IsBarelyDetermined(Fit fit) => fit.Deviation > MaxDeviation;

    public bool Keep(Fit fit) => !IsMismatched(fit) && !IsBarelyDetermined(fit);
}
