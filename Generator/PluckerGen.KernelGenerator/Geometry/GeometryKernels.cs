using PluckerGen.Generator.Formulas.Geometry;

namespace PluckerGen.KernelGenerator;

/// <summary>
/// Prints the geometry formulas that have batches, with one line in each lane, and always in <c>double</c>. A kernel returns how
/// many lines it did. It stops before the first register that it cannot fill, or that holds a line for the careful path.
/// The stride is in bytes. Lines that it gives lie as those that it takes, with their first direction at <c>results</c>.
/// </summary>
internal static class GeometryKernels
{
    private const string Parameters = "void* directions, void* moments, nint stride, void* results, int count, double* operands";
    private const int LineLength = 6;

    /// <summary>Those of 256 bits. Wider kernels would lengthen every first build, and the divider bounds much of the work.</summary>
    private const int MostLanes = 4;

    /// <summary>Mirrors the runtime's <c>GeometryKernel</c> in its names.</summary>
    private static readonly (string Name, GeometryFormula Formula)[] Formulas =
    [
        (nameof(GeometryFormula.DistanceToPoint), GeometryFormula.DistanceToPoint),
        (nameof(GeometryFormula.DistanceToLine), GeometryFormula.DistanceToLine),
        (nameof(GeometryFormula.Transformed), GeometryFormula.Transformed),
        (nameof(GeometryFormula.TransformedAffinely), GeometryFormula.TransformedAffinely),
    ];

    public static void Write(CodeWriter code, bool hasSimd)
    {
        var plain = new ScalarLanes(Precision.Double, hasMathF: hasSimd);
        Lanes[] widths = hasSimd ? [plain, new VectorLanes(Precision.Double, 128), new VectorLanes(Precision.Double, 256)] : [plain];
        Kernel[] kernels =
        [
            .. from formula in Formulas
               from scalar in new[] { Precision.Single, Precision.Double }
               from lanes in widths
               select new Kernel(formula.Name, formula.Formula, scalar, lanes),
        ];

        code.Comment("Each operand is given this many times in a row, so that one load fills a register with it.");
        code.Line($"public const int MostLanes = {MostLanes};");
        code.Gap();
        WriteDispatch(code, kernels);
        Array.ForEach(kernels, kernel => WriteKernel(code, kernel));
        Array.ForEach(widths, lanes => WriteFits(code, lanes));
    }

    private static void WriteDispatch(CodeWriter code, Kernel[] kernels)
    {
        string header = $"public static int Run(GeometryKernel kernel, int scalarSize, int width, {Parameters})";
        code.Line("[MethodImpl(Jit.OptimiseAtOnce)]");
        using (code.Block($"{header} => (kernel, scalarSize, width) switch", closing: "};"))
        {
            foreach (Kernel kernel in kernels)
            {
                string key = $"GeometryKernel.{kernel.Topic}, {kernel.Scalar.Size}, {kernel.Lanes.Count}";
                code.Wrapped($"({key}) => {kernel.Name}(directions, moments, stride, results, count, operands),");
            }

            code.Line("_ => throw Real.NotACoordinateType(),");
        }
    }

    private static void WriteKernel(CodeWriter code, Kernel kernel)
    {
        Lanes lanes = kernel.Lanes;
        var stages = new Stages(lanes);
        var writer = new HoistingWriter(stages, lanes, kernel.Scalar);
        Number[] line = Line(lanes, "a", "b");
        writer.Load(new Statement(text => kernel.Moves.Load(text, line)), line);

        // Reading an operand at each use costs less than keeping it in a register, of which there are too few.
        var operands = new Operands(i =>
            i < LineLength ? line[i] : lanes.Named(lanes.Load("operands", $"{(i - LineLength) * MostLanes}")));
        Number[] results = [.. kernel.Formula.Write(writer, operands).Select((result, i) => writer.Let($"result{i}", result))];
        WriteMasks(new StagedWriter(stages, lanes, 3), kernel, writer.Ordinary!, results);
        stages.Add(new Statement(text => kernel.Moves.Store(text, results), results));

        code.Line("[MethodImpl(Jit.OptimiseAtOnce)]");
        using (code.Block($"private static int {kernel.Name}({Parameters})"))
        {
            writer.BeforeLoop.ForEach(statement => statement.Print(code));
            WriteLoops(code, kernel, stages, resultStride: results.Length == LineLength ? "stride" : $"{kernel.Scalar.Size}");
        }
    }

    private static void WriteLoops(CodeWriter code, Kernel kernel, Stages stages, string resultStride)
    {
        (Statement[][] statements, int keptPerGroup) = stages.Link();
        int width = kernel.Lanes.Count;

        code.Gap();
        code.Line("byte* from, to = (byte*)results;");
        code.Line("nint toMoment = (nint)moments - (nint)directions;");
        code.Line("double* kept;");
        code.Line($"double* space = stackalloc double[{keptPerGroup / width} * KernelStop.Block + Simd.CacheLine / sizeof(double)];");
        code.Line("space = Simd.Aligned(space);");
        code.Line("int done = 0;");
        using (code.Block($"for (int lines; count - done >= {width}; done += lines)"))
        {
            code.Line($"lines = (count - done < KernelStop.Block ? count - done : KernelStop.Block) & -{width};");
            for (int stage = 0; stage < statements.Length; stage++)
            {
                string writing = stage == statements.Length - 1 ? $", to += {width} * {resultStride}" : "";
                code.Comment($"Stage {stage + 1} of {statements.Length}.");
                code.Line("kept = space;");
                code.Line("from = (byte*)directions + done * stride;");
                using (RareLanes.OpenGroupLoop(code, kernel.Lanes, $", kept += {keptPerGroup}, from += {width} * stride{writing}"))
                {
                    Array.ForEach(statements[stage], statement => statement.Print(code));
                }
            }
        }

        code.Line("return done;");
    }

    private static void WriteMasks(FormulaWriter writer, Kernel kernel, Condition ordinary, Number[] results)
    {
        Lanes lanes = writer.Lanes;
        writer.Note("A zero direction, or a coordinate that is not finite, gives NaN. Any other line that was turned down ends the loop.");
        writer.If(NotAll(ordinary), () =>
        {
            // Reading the lines again costs less than keeping them for this.
            Number[] line = Line(lanes, "direction", "moment");
            writer.Write(new Statement(code => kernel.Moves.Load(code, line)));

            // Zero times anything finite is zero.
            Condition isFinite = (0 * line[0] * line[1] * line[2] + 0 * line[3] * line[4] * line[5]).IsZero;
            Condition masked = writer.Let("masked", (line[0].IsZero & line[1].IsZero & line[2].IsZero) | !isFinite);
            writer.If(NotAll(ordinary | masked), () => writer.Write($"return done + line;"));
            Array.ForEach(results, result => writer.Update(result, masked.Choose(lanes.Broadcast("double.NaN"), result)));
        });

        FormattableString NotAll(Condition condition) =>
            lanes.Count == 1 ? (FormattableString)$"{!condition}" : $"{lanes.BitPerLane(condition)} != {lanes.AllBits()}";
    }

    private static void WriteFits(CodeWriter code, Lanes lanes)
    {
        code.Line("[MethodImpl(MethodImplOptions.AggressiveInlining)]");
        using (code.Block($"private static {lanes.ConditionType} {HoistingWriter.Fits}({lanes.Type} x, {lanes.Type} y, {lanes.Type} z)"))
        {
            var writer = new UnrolledWriter(code, lanes, 3);
            Number size = writer.Let("size", Number.Abs(lanes.Named("x")) + Number.Abs(lanes.Named("y")) + Number.Abs(lanes.Named("z")));
            writer.Write($"return {size < FastRange.Largest & (size > FastRange.Smallest | size.IsZero)};");
        }
    }

    private static Number[] Line(Lanes lanes, params string[] halves) =>
        [.. halves.SelectMany(half => Enumerable.Range(0, 3).Select(i => lanes.Named(half + i)))];

    private sealed record Kernel(string Topic, GeometryFormula Formula, Precision Scalar, Lanes Lanes)
    {
        public string Name => $"{Topic}{(Scalar == Precision.Single ? "Single" : "Double")}X{Lanes.Count}";

        public LineMoves Moves => new(Scalar, Lanes);
    }
}
