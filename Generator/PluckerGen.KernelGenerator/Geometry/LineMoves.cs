namespace PluckerGen.KernelGenerator;

/// <summary>Prints how a geometry kernel reads a register of lines at <c>from</c>, and writes its results at <c>to</c>.</summary>
/// <param name="scalar">The type that the lines are stored in.</param>
/// <param name="lanes">The lanes that they are worked on in.</param>
internal sealed class LineMoves(Precision scalar, Lanes lanes)
{
    private string Pointer => $"({scalar.Keyword}*)";

    /// <summary>Declares the line's six coordinates.</summary>
    public void Load(CodeWriter code, Number[] line)
    {
        code.Wrapped($"{lanes.Type} {string.Join<Number>(", ", line)};");
        Move(code, "Load", "from", [.. line.Select(coordinate => $"out {coordinate}")]);
    }

    /// <summary>The results are one distance, or a line.</summary>
    public void Store(CodeWriter code, Number[] results)
    {
        if (results.Length == 1)
        {
            code.Line($"Triples.StoreColumn({Pointer}to, {results[0]});");
            return;
        }

        Move(code, "Store", "to", [.. results.Select(result => result.ToString())]);
    }

    private void Move(CodeWriter code, string method, string place, string[] arguments)
    {
        bool hasPackedForm = scalar == Precision.Single && lanes is VectorLanes { Bits: 256 };
        if (hasPackedForm)
        {
            using (code.Block("if (PackedSingles.Describes(toMoment, stride))"))
            {
                code.Wrapped($"PackedSingles.{method}({Pointer}{place}, {string.Join(", ", arguments)});");
            }
        }

        using IDisposable? otherwise = hasPackedForm ? code.Block("else") : null;
        code.Wrapped($"Triples.{method}({Pointer}{place}, stride, {string.Join(", ", arguments.Take(3))});");
        code.Wrapped($"Triples.{method}({Pointer}({place} + toMoment), stride, {string.Join(", ", arguments.Skip(3))});");
    }
}
