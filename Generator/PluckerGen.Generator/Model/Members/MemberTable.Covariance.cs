using static PluckerGen.Generator.Model.Members.MemberType;

namespace PluckerGen.Generator.Model.Members;

// The members that correct under a covariance.
internal static partial class MemberTable
{
    private const string CovarianceMatrix = $"{Doc.CoordinateCount}×{Doc.CoordinateCount} row-major covariance";
    private const string RefusedCovariance = "The matrix is not a covariance of this size, or lets no valid line be reached.";
    private const string BadCovarianceSpans = "A length does not fit, or the spans overlap.";
    private const string ReturnsLinesLeft =
        "Returns how many lines stay as they are, because they are not finite or their covariance is refused.";

    public static readonly GeneratedMember CorrectedByCovariance = new Family(Feature.Covariance, Yielding.ToItsSignature).Instance(
        Line, "Corrected", new("The most likely valid line, given this line's covariance.", RefusedCovariance), OneCovariance);

    public static readonly GeneratedMember CorrectedByCovarianceWithOutputs = LaterCovariance.Instance(
        Line, "Corrected",
        new(
            "The most likely valid line, given this line's covariance. It also gives the new covariance, and how far the line moved.",
            $"{RefusedCovariance} Or the corrected covariance is too short, or partly overlaps the covariance."),
        OneCovariance,
        new(
            SpanOf(Scalar), "correctedCovariance",
            "Where the result's covariance goes. It may be the input, or empty if it is not wanted."),
        Out(
            Scalar, "squaredDistance",
            "The squared Mahalanobis distance moved: χ² with one degree of freedom, or NaN if this line is not finite."));

    public static readonly GeneratedMember CorrectWithCovariances = LaterCovariance.Static(
        Int, "CorrectWithCovariances",
        new(
            $"Moves each line to the most likely valid one, with the bits of Corrected(covariance). {ReturnsLinesLeft}",
            BadCovarianceSpans),
        new(SpanOf(Line), "lines", "The lines."),
        new(ReadOnlySpanOf(Scalar), "covariances", $"Each line's {CovarianceMatrix} in turn, of the direction, then the moment."));

    public static readonly GeneratedMember CorrectWithCovariancesAndOutputs = LaterCovariance.Static(
        Int, "CorrectWithCovariances",
        new(
            $"Moves each line to the most likely valid one, and gives its new covariance and how far it moved. {ReturnsLinesLeft}",
            BadCovarianceSpans),
        [
            .. CorrectWithCovariances.Parameters,
            new(
                SpanOf(Scalar), "correctedCovariances",
                "Where the results' covariances go. It may be the input, or empty if they are not wanted."),
            new(
                SpanOf(Scalar), "squaredDistances",
                "Where the squared Mahalanobis distances moved go, NaN for a line that stays. Empty if they are not wanted."),
        ]);

    /// <summary>The first release lacked these, so a program may already call a method of its own in the same way.</summary>
    private static Family LaterCovariance => new(Feature.Covariance, Yielding.ToASharedCall);

    private static Parameter OneCovariance =>
        new(ReadOnlySpanOf(Scalar), "covariance", $"The {CovarianceMatrix} of the direction, then the moment. It may be singular.");
}
