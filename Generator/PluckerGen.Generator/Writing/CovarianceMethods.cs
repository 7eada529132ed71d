using PluckerGen.Generator.Model;
using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Writing.StructPart;

namespace PluckerGen.Generator.Writing;

/// <summary>Writes the methods that correct under a covariance. The runtime library does their work.</summary>
internal sealed class CovarianceMethods(StructPart part)
{
    private const int CoordinatesPerBlock = 768;
    private const int LinesPerWidestVector = 8;
    private const string Refused = "The matrix is not a covariance of this size, or lets no valid line be reached.";
    private const string BadSpans = "A length does not fit, or the spans overlap.";
    private const string Left = "Returns how many stay as they are, because they are not finite or their covariance is refused.";

    private readonly CodeWriter code = part.Code;
    private readonly string correctLines = part.NameOf(Helper.Covariance) + "Batch";

    private string Matrix => $"{part.CoordinateCount}×{part.CoordinateCount} row-major covariance";

    public void Write()
    {
        WriteSingleCalls();
        WriteBatchCalls();
    }

    private void WriteSingleCalls()
    {
        var covariance = new Parameter(ReadOnlySpan(part.Scalar), "covariance", $"The {Matrix} of the direction, then the moment. It may be singular.");
        var corrected = new Parameter(Span(part.Scalar), "correctedCovariance", "Where the result's covariance goes. It may be the input, or empty if it is not wanted.");
        var distance = new Parameter(
            "out " + part.Scalar, "squaredDistance", "The squared Mahalanobis distance moved: χ² with one degree of freedom, or NaN if this line is not finite.");

        part.Public(
            new Doc("The most likely valid line, given this one's uncertainty.", Refused),
            "readonly " + part.Line, "Corrected", [covariance], () => WriteMostLikely($"{part.Services}.Line.Correct(coordinates, covariance);"));
        part.Public(
            new Doc("The most likely valid line, with its covariance and how far it is from this one.", $"{Refused} The output is too short, or partly overlaps it."),
            "readonly " + part.Line, "Corrected", [covariance, corrected, distance],
            () => WriteMostLikely($"squaredDistance = {part.Services}.Covariances.Correct(coordinates, covariance, correctedCovariance);"));
    }

    private void WriteBatchCalls()
    {
        Parameter[] inputs =
        [
            new(Span(part.Line), "lines", "The lines."),
            new(ReadOnlySpan(part.Scalar), "covariances", $"Each line's {Matrix} in turn, of the direction, then the moment."),
        ];
        Parameter[] all =
        [
            .. inputs,
            new(Span(part.Scalar), "correctedCovariances", "Where the results' covariances go. It may be the input, or empty if they are not wanted."),
            new(Span(part.Scalar), "squaredDistances", "Where the squared Mahalanobis distances moved go, NaN for a line that stays. Empty if they are not wanted."),
        ];

        part.Public(
            new Doc($"Moves each line to the most likely valid one, with the bits of a single call. {Left}", BadSpans),
            "static int", "CorrectWithCovariances", inputs, () => code.Wrapped($"return {correctLines}(lines, covariances, default, default);"));
        part.Public(
            new Doc($"Moves each line to the most likely valid one, and gives its covariance and how far it moved. {Left}", BadSpans),
            "static int", "CorrectWithCovariances", all, () => code.Wrapped($"return {correctLines}(lines, covariances, correctedCovariances, squaredDistances);"));
        part.Private(
            "Both batch calls end here.",
            $"static int {correctLines}({string.Join(", ", all.Select(parameter => $"{parameter.Type} {parameter.Name}"))})",
            WriteBlockByBlock);
    }

    private void WriteMostLikely(string correction)
    {
        code.Line($"{part.Line} result = this;");
        part.ReadCoordinates("this");
        code.Wrapped(correction);
        code.Line($"{part.NameOf(Helper.Write)}(ref result, coordinates);");
        code.Line("return result;");
    }

    private void WriteBlockByBlock()
    {
        const string Spans = "covariances, correctedCovariances, squaredDistances";
        int length = part.CoordinateCount;
        string dimension = $"dimension: {part.Model.Dimension}", coordinates = $"block.Slice({length} * i, {length})";
        code.Wrapped($"{part.Services}.Covariances.Check(lines, {dimension}, {Spans});");

        code.Comment("Gather the coordinates of a block of lines, correct them, and put them back.");
        code.Line($"const int LinesPerBlock = {Math.Max(1, CoordinatesPerBlock / length / LinesPerWidestVector) * LinesPerWidestVector};");
        code.Line($"{Span(part.Scalar)} block = stackalloc {part.Scalar}[{length} * global::System.Math.Min(LinesPerBlock, lines.Length)];");
        code.Line("int left = 0;");
        using (code.Block("for (int first = 0; first < lines.Length; first += LinesPerBlock)"))
        {
            code.Line("int count = global::System.Math.Min(LinesPerBlock, lines.Length - first);");
            WriteForEachLine($"lines[first + i].{part.NameOf(Helper.Read)}({coordinates});");
            code.Wrapped($"left += {part.Services}.Covariances.CorrectBlock(block.Slice(0, {length} * count), {dimension}, first, {Spans});");
            WriteForEachLine($"{part.NameOf(Helper.Write)}(ref lines[first + i], {coordinates});");
        }

        code.Line("return left;");
    }

    private void WriteForEachLine(string statement)
    {
        using (code.Block("for (int i = 0; i < count; i++)"))
        {
            code.Line(statement);
        }
    }
}
