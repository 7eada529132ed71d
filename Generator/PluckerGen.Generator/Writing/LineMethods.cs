using PluckerGen.Generator.Formulas;
using PluckerGen.Generator.Model;
using PluckerGen.Generator.Model.Members;
using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Writing.StructPart;

namespace PluckerGen.Generator.Writing;

/// <summary>Writes the public methods for one line: the formulas, unrolled, with a way out for hard input.</summary>
internal sealed class LineMethods(StructPart part)
{
    /// <summary>A call, and the copy of its result, show against the closed form. The JIT inlines no method with over 32 locals.</summary>
    private const int LargestInlinedDimension = 3;

    /// <summary>From here on a line has more values than the processor has registers, and vectors along it are faster.</summary>
    private const int ShortestVectorisedDimension = SummationOrder.MediumLine;

    /// <summary>Up to here, testing for a zero moment is short enough to write out.</summary>
    private const int LargestDimensionWithShortcuts = 4;

    private readonly List<Number?> scalarOverloads = [];
    private readonly CodeWriter code = part.Code;
    private readonly LineModel model = part.Model;
    private readonly ScalarLanes lanes = new(part.Model.Precision, part.Model is { HasMathF: true, SuitsBurst: false });

    private bool IsVectorised => model.Dimension >= ShortestVectorisedDimension && part.Halves is not null;

    private string Unrolled => part.NameOf(Helper.CorrectLines) + "Scalar";

    public void Write()
    {
        string? inlining = model is { Method: Method.Lmpc, Dimension: <= LargestInlinedDimension } ? Inlining("AggressiveInlining") : null;
        string isValid = part.NameOf(Helper.IsValid);

        part.Public(MemberTable.Corrected, () => WriteCorrected(null), inlining);
        part.Public(MemberTable.CorrectedWeighted, () => WriteCorrected(lanes.Named("momentWeight")));
        part.Public(MemberTable.WithUnitDirection, WriteWithUnitDirection);
        part.Public(MemberTable.KleinResidual, WriteKleinResidual);
        part.Public(MemberTable.IsValid, WriteDefaultIsValid);
        part.Public(MemberTable.IsValidWithin, () => code.Line($"return this.{isValid}(tolerance);"));
        part.Public(MemberTable.IsValidInScene, WriteIsValidInScene);
        part.Private("The overloads without a scene end here.", $"readonly bool {isValid}({part.Scalar} tolerance)", WriteIsValid);
        foreach (Number? weight in scalarOverloads)
        {
            string parameter = weight is null ? "" : $"{part.Scalar} {weight}";
            part.Private(
                "Where vectors cannot be used.", $"readonly {part.Line} {Unrolled}({parameter})",
                () => WriteScalarCorrected(weight), Inlining("NoInlining"));
        }
    }

    private void WriteCorrected(Number? weight)
    {
        string argument = weight?.ToString() ?? UnitWeight;
        if (!IsVectorised)
        {
            WriteScalarCorrected(weight);
            return;
        }

        using (code.Block($"if (!{part.Halves}.SuitsVectors)"))
        {
            code.Line($"return this.{Unrolled}({weight});");
        }

        code.Wrapped($"return {part.Halves}.Corrected(in this, {part.Method}, {argument});");
        scalarOverloads.Add(weight);
    }

    private void WriteScalarCorrected(Number? weight) => WriteFormula(
        $"{part.NameOf(Helper.CorrectCarefully)}(this, {weight?.ToString() ?? UnitWeight})",
        weight is null ? [] : [weight],
        (writer, a, b) =>
            Return(writer, Formula.Correct(model.Method, writer, a, b, weight is null ? Weight.One : Weight.Any(writer, weight))),
        withoutMoment: (null, "this"));

    private void WriteWithUnitDirection() => WriteFormula($"{part.NameOf(Helper.WithUnitDirectionCarefully)}(this)", [], (writer, a, b) =>
        Return(writer, Measures.WithUnitDirection(writer, a, b)));

    private void WriteKleinResidual()
    {
        if (model.IsUnrolled)
        {
            var writer = new UnrolledWriter(code, lanes, model.Dimension);
            (Vector a, Vector b) = LoadHalves(writer);
            code.Wrapped($"return {SummationOrder.Sum(writer.Coordinates(new Vector(i => a[i] * b[i])))};");
        }
        else
        {
            part.ReadCoordinates("this");
            code.Line($"return {part.Services}.Line.KleinResidual(coordinates);");
        }
    }

    private void WriteDefaultIsValid()
    {
        code.Line($"const {part.Scalar} epsilon = {lanes.Constant(1)} / (1L << {(model.Precision == Precision.Single ? 23 : 52)});");
        code.Line($"return this.{part.NameOf(Helper.IsValid)}(1024 * epsilon);");
    }

    private void WriteIsValid()
    {
        Number tolerance = lanes.Named("tolerance");
        WriteFormula($"{part.NameOf(Helper.IsValidCarefully)}(this, {tolerance}, sceneSize: 0)", [tolerance], (writer, a, b) =>
            code.Wrapped($"return {Measures.IsValid(writer, a, b, tolerance)};"),
            withoutMoment: (lanes.Named("aa") < model.Precision.LargestSquare, "true"));
    }

    private void WriteIsValidInScene()
    {
        Number tolerance = lanes.Named("tolerance"), sceneSize = lanes.Named("sceneSize");
        WriteFormula($"{part.NameOf(Helper.IsValidCarefully)}(this, {tolerance}, {sceneSize})", [tolerance, sceneSize], (writer, a, b) =>
            code.Wrapped($"return {Measures.IsValid(writer, a, b, tolerance, sceneSize)};"));
    }

    /// <param name="carefulCall">Gives the result for any line, and throws for a bad argument.</param>
    /// <param name="arguments">Parameters that must be zero or more.</param>
    /// <param name="writeFastPath">Gives the result for an ordinary line (a, b).</param>
    /// <param name="withoutMoment">The result for a line through the origin, which is common, and what else it needs.</param>
    private void WriteFormula(
        string carefulCall,
        Number[] arguments,
        Action<UnrolledWriter, Vector, Vector> writeFastPath,
        (Condition? Needs, string Result)? withoutMoment = null)
    {
        if (!model.IsUnrolled)
        {
            code.Line($"return {carefulCall};");
            return;
        }

        var writer = new UnrolledWriter(code, lanes, model.Dimension, condition =>
        {
            using (code.Block($"if ({!WithGoodArguments(condition)})"))
            {
                if (withoutMoment is var (needs, result) && model.Dimension <= LargestDimensionWithShortcuts)
                {
                    Condition noMoment = Enumerable.Range(0, model.Dimension)
                        .Select(i => lanes.Named($"b{i}").IsZero).Aggregate((all, next) => all & next);
                    using (code.Block($"if ({WithGoodArguments(needs is null ? noMoment : noMoment & needs)})"))
                    {
                        code.Line($"return {result};");
                    }
                }

                code.Line($"return {carefulCall};");
            }
        });
        (Vector a, Vector b) = LoadHalves(writer);
        writeFastPath(writer, a, b);

        Condition WithGoodArguments(Condition condition) => arguments.Aggregate(condition, (all, argument) => all & argument >= 0);
    }

    private (Vector A, Vector B) LoadHalves(UnrolledWriter writer)
    {
        writer.Note("The direction a and the moment b.");
        string[] coordinates = new CoordinateAccess(part).ReadEach();
        return (writer.Let("a", new Vector(i => lanes.Named(coordinates[i]))),
                writer.Let("b", new Vector(i => lanes.Named(coordinates[model.Dimension + i]))));
    }

    private void Return(UnrolledWriter writer, (Vector X, Vector Y) result)
    {
        Number[] values = [.. writer.Coordinates(result.X), .. writer.Coordinates(result.Y)];
        new CoordinateAccess(part).ReturnWithEach(i => values[i].ToString());
    }
}
