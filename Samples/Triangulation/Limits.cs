namespace Triangulation;

/// <summary>What a line must meet to be exported. By default, nothing.</summary>
/// <param name="MaxError">In pixels.</param>
/// <param name="MaxDeviation">In degrees, for each pixel of noise.</param>
/// <param name="NeedsOverlap">Whether two of its views must have seen the same stretch.</param>
internal sealed record Limits(double? MaxError = null, double? MaxDeviation = null, bool NeedsOverlap = false)
{
    public bool IsMismatched(Fit fit) => fit.Consensus.Error > MaxError;

    public bool IsBarelyDetermined(Fit fit) => fit.Deviation > MaxDeviation;

    public bool Keep(Fit fit) => fit.IsFound && !IsMismatched(fit) && !IsBarelyDetermined(fit) && !(NeedsOverlap && fit.IsInPieces());
}
