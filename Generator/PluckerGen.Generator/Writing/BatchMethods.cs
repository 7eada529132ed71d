using PluckerGen.Generator.Model;
using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Writing.StructPart;

namespace PluckerGen.Generator.Writing;

/// <summary>Writes the methods for many lines. They hand the coordinates to the runtime library's SIMD kernels.</summary>
internal sealed class BatchMethods(StructPart part)
{
    /// <summary>A block this size stays in the first-level cache between gathering and scattering.</summary>
    private const int CoordinatesPerBlock = 768;
    private const int LinesPerWidestVector = 16;
    private const int LongestLineSharingVectors = 62;
    private const string BadWeight = "The weight is negative or NaN.";

    private readonly CodeWriter code = part.Code;
    private readonly string correctLines = part.NameOf(Helper.CorrectLines);

    private string Dimension => $"dimension: {part.Model.Dimension}";

    public void Write()
    {
        WritePublicMethods();
        part.Private(
            "Every batch call ends here.",
            $"static void {correctLines}({ReadOnlySpan(part.Line)} source, {Span(part.Line)} destination, double momentWeight)",
            WriteCorrectLines);
        if (!part.Model.HasOtherState)
        {
            part.Private("Whether the struct's memory is its coordinates, in order and without padding.", $"static bool {part.NameOf(Helper.IsPacked)}()", WriteIsPacked);
        }
    }

    private void WritePublicMethods()
    {
        var lines = new Parameter(Span(part.Line), "lines", "The lines.");
        var source = new Parameter(ReadOnlySpan(part.Line), "source", "The lines.");
        var destination = new Parameter(Span(part.Line), "destination", "Where the results go. It may be longer than the source, or be the source.");
        var memory = lines with { Type = $"global::System.Memory<{part.Line}>" };
        var options = new Parameter("global::System.Threading.Tasks.ParallelOptions", "options", "The thread limit and the cancellation token.");

        WithAndWithoutWeight(
            new Doc("Corrects lines in place, with SIMD. Each gets the same bits as from a single call."), "Correct", [lines], [],
            weight => $"{correctLines}(lines, lines, {weight});");
        WithAndWithoutWeight(
            new Doc("Corrects lines into another span, with SIMD.", "The destination is too short, or partly overlaps the source."), "Correct", [source, destination], [],
            weight => $"{correctLines}(source, destination, {weight});");
        WithAndWithoutWeight(
            new Doc("Corrects lines in place, on all cores."), "CorrectParallel", [memory], [],
            weight => Parallel(weight, $"new {options.Type}()"));
        WithAndWithoutWeight(
            new Doc("Corrects lines in place, on several cores. If it is cancelled, each line is either corrected or untouched."), "CorrectParallel", [memory], [options],
            weight => Parallel(weight, options.Name));
    }

    private string Parallel(string weight, string options) =>
        $"{part.Services}.Batch.CorrectParallel(lines, {Dimension}, {weight}, {options}, {correctLines});";

    private void WithAndWithoutWeight(Doc doc, string name, Parameter[] before, Parameter[] after, Func<string, string> statement)
    {
        part.Public(doc, "static void", name, [.. before, .. after], () => code.Wrapped(statement(UnitWeight)));
        part.Public(
            doc with { Throws = doc.Throws is null ? BadWeight : $"{doc.Throws} {BadWeight}" },
            "static void", name, [.. before, part.Weight, .. after], () => code.Wrapped(statement(part.Weight.Name)));
    }

    private void WriteCorrectLines()
    {
        if (!part.Model.HasOtherState)
        {
            using (code.Block($"if ({part.NameOf(Helper.IsPacked)}())"))
            {
                code.Wrapped($"{part.Services}.Batch.CorrectPacked<{part.Line}, {part.Scalar}>(source, destination, {part.Method}, momentWeight);");
                code.Line("return;");
            }
        }

        code.Line($"{part.Services}.Batch.Check(source, destination, momentWeight);");
        if (part.CoordinateCount > LongestLineSharingVectors)
        {
            WriteLineByLine();
        }
        else
        {
            WriteBlockByBlock(part.CoordinateCount);
        }
    }

    private void WriteLineByLine()
    {
        code.Comment("Gather each line's coordinates, correct them, and put them back.");
        code.Line($"{Span(part.Scalar)} coordinates = stackalloc {part.Scalar}[{part.CoordinateCount}];");
        using (code.Block("for (int i = 0; i < source.Length; i++)"))
        {
            code.Line($"source[i].{part.NameOf(Helper.Read)}(coordinates);");
            code.Wrapped($"{part.Services}.Line.Correct(coordinates, {part.Method}, momentWeight);");
            code.Line("destination[i] = source[i];");
            code.Line($"{part.NameOf(Helper.Write)}(ref destination[i], coordinates);");
        }
    }

    private void WriteBlockByBlock(int length)
    {
        code.Comment("Gather the coordinates of a block of lines, correct them, and put them back.");
        code.Line($"const int LinesPerBlock = {Math.Max(1, CoordinatesPerBlock / length / LinesPerWidestVector) * LinesPerWidestVector};");
        code.Line($"{Span(part.Scalar)} block = stackalloc {part.Scalar}[{length} * global::System.Math.Min(LinesPerBlock, source.Length)];");
        using (code.Block("while (!source.IsEmpty)"))
        {
            code.Line("int count = global::System.Math.Min(LinesPerBlock, source.Length);");
            WriteForEachLine($"source[i].{part.NameOf(Helper.Read)}(block.Slice({length} * i, {length}));");
            code.Wrapped($"{part.Services}.Batch.Correct(block.Slice(0, {length} * count), {Dimension}, {part.Method}, momentWeight);");
            code.Line("source.Slice(0, count).CopyTo(destination);");
            WriteForEachLine($"{part.NameOf(Helper.Write)}(ref destination[i], block.Slice({length} * i, {length}));");
            code.Line("source = source.Slice(count);");
            code.Line("destination = destination.Slice(count);");
        }
    }

    private void WriteForEachLine(string statement)
    {
        using (code.Block("for (int i = 0; i < count; i++)"))
        {
            code.Line(statement);
        }
    }

    private void WriteIsPacked()
    {
        part.ReadCoordinates($"{part.Services}.Layout.Numbered<{part.Line}, {part.Scalar}>()");
        code.Line($"return {part.Services}.Layout.IsPacked<{part.Line}, {part.Scalar}>(coordinates);");
    }
}
