using static PluckerGen.Generator.Model.Members.MemberType;

namespace PluckerGen.Generator.Model.Members;

// The geometry of many lines at once.
internal static partial class MemberTable
{
    private const string MaskedLines = "A line whose direction is zero, or that is not finite, gives NaN.";
    private const string BadDistances = "The distances are fewer than the lines, or overlap them.";
    private const string BadTransformDestination =
        "The destination is shorter than the source, or overlaps it without starting where it does.";

    public static readonly GeneratedMember DistancesToPoint = NamedGeometry.Static(
        MemberType.Void, "DistancesTo",
        new($"Gives the distance from each whole line to a point, with SIMD and with the bits of DistanceTo. {MaskedLines}", BadDistances),
        MeasuredLines, AnyPoint, Distances);

    public static readonly GeneratedMember DistancesToLine = NamedGeometry.Static(
        MemberType.Void, "DistancesTo",
        new(
            "Gives the least distance between each whole line and another, parallel or not, with SIMD and with the bits of DistanceTo. "
            + MaskedLines,
            BadDistances),
        MeasuredLines, OtherLine, Distances);

    public static readonly GeneratedMember TransformAll = NamedGeometry.Static(
        MemberType.Void, "TransformAll",
        new(
            $"Moves each line by an affine or projective map, with SIMD and with the bits of Transformed. {DropsPitch} {MaskedLines}",
            $"{BadTransformDestination} Or the matrix is neither 12 nor 16 numbers, or lies in the destination."),
        UntransformedLines, TransformedLines, RowMajorMatrix);

    public static readonly GeneratedMember TransformAllAffinely = (NamedGeometry with { Feature = Feature.NumericsGeometry }).Static(
        MemberType.Void, "TransformAll",
        new(
            "Moves each line, with SIMD and with the bits of Transformed, as Vector3.Transform moves its points. "
            + $"{IgnoresPerspective} {DropsPitch} {MaskedLines}",
            BadTransformDestination),
        UntransformedLines, TransformedLines, NumericsMatrix);

    private static Parameter MeasuredLines => new(ReadOnlySpanOf(Line), "lines", "The lines, each of any scale.");

    private static Parameter Distances => new(SpanOf(Scalar), "distances", "Receives one distance for each line, in their order.");

    private static Parameter UntransformedLines => new(ReadOnlySpanOf(Line), "source", "The lines to move.");

    private static Parameter TransformedLines => new(
        SpanOf(Line), "destination", "Receives the moved lines, each with its source's other members. It may be the source itself.");
}
