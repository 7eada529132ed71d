using PluckerGen.Generator.Formulas.Geometry;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Writing;

/// <summary>A parameter of a geometry member.</summary>
/// <param name="Parameter">Its declaration.</param>
/// <param name="Read">Declares a local for each of its numbers, and gives their names.</param>
/// <param name="Check">Writes what refuses a bad argument.</param>
internal sealed record GeometryInput(Parameter Parameter, Func<string[]> Read, Action? Check = null);

/// <summary>What a geometry member gives.</summary>
/// <param name="Type">Its return type.</param>
/// <param name="Count">How many numbers that takes.</param>
/// <param name="Create">The result, from the line that lends its other state, and the numbers.</param>
/// <param name="Out">Where the result goes, if the member returns whether there is one.</param>
internal sealed record GeometryOutput(string Type, int Count, Func<string, string[], string> Create, Parameter? Out = null);

/// <summary>Writes one formula as a public method, and the private one that hands its hard input to the runtime library.</summary>
internal sealed class GeometryMember(StructPart part, GeometrySupport support, GeometryFormula formula, bool isStatic, GeometryOutput output, params GeometryInput[] inputs)
{
    /// <summary>Those so short that a call, and the copy of its result, would show.</summary>
    private static readonly GeometryFormula[] Inlined =
        [GeometryFormula.FromPoints, GeometryFormula.FromPointAndDirection, GeometryFormula.ClosestPoint, GeometryFormula.DistanceToPoint];

    private readonly CodeWriter code = part.Code;
    private readonly Parameter[] parameters = [.. inputs.Select(input => input.Parameter).Append(output.Out).OfType<Parameter>()];

    private string Modifier => isStatic ? "static" : "readonly";

    private string CarefulName => support.NameOf(formula.Name + "Carefully");

    /// <summary>Gives the step that writes the private method, which belongs further down the file.</summary>
    public Action Write(string name, Doc doc)
    {
        bool isWritten = false;
        part.Public(
            doc, $"{Modifier} {output.Type}", name, parameters,
            () =>
            {
                WriteFastPath();
                isWritten = true;
            },
            Inlined.Contains(formula) ? StructPart.Inlining("AggressiveInlining") : null);
        return () =>
        {
            if (isWritten)
            {
                WriteCarefulMethod();
            }
        };
    }

    private void WriteFastPath()
    {
        Array.ForEach(inputs, input => input.Check?.Invoke());
        string[] operands = Read("this");
        IEnumerable<string> arguments = parameters.Select(parameter => ReferenceEquals(parameter, output.Out) ? "out " + parameter.Name : parameter.Name);
        string carefulCall = $"{CarefulName}({string.Join(", ", isStatic ? arguments : arguments.Prepend("this"))})";

        var writer = new FastPathWriter(code, part.Model.Precision, new FastRange(support.NameOf("Fits"), part.Model.Precision), carefulCall, () => Return("default", "false"));
        Number[] results = formula.Write(writer, new Operands(i => writer.Lanes.Named(operands[i])));
        Return(Create("this", results.Select(result => results.Length == 1 && part.Model.Precision == Precision.Single ? result.Within(Binding.Atom) : result.ToString())), "true");
    }

    // The line goes by value, since taking its address would keep the caller's copy out of registers.
    private void WriteCarefulMethod()
    {
        IEnumerable<string> declared = parameters.Select(parameter => $"{parameter.Type} {parameter.Name}");
        part.Private(
            "For any input, at any scale.",
            $"static {output.Type} {CarefulName}({string.Join(", ", isStatic ? declared : declared.Prepend($"{part.Line} line"))})",
            () =>
            {
                code.Wrapped($"{StructPart.Span("double")} values = stackalloc double[] {{ {string.Join(", ", Read("line"))} }};");
                string evaluate = $"{part.Services}.LineGeometry.Evaluate<{part.Scalar}>({part.Services}.GeometryFormula.{formula.Name}, values)";
                string result = Create("line", Enumerable.Range(0, output.Count).Select(i => $"values[{i}]"));
                code.Wrapped(output.Out is null ? $"{evaluate};" : $"bool isFound = {evaluate};");
                Return(output.Out is null ? result : $"isFound ? {result} : default", "isFound");
            },
            StructPart.Inlining("NoInlining"));
    }

    private string[] Read(string line) => [.. isStatic ? [] : support.ReadLine(line, "a", "b"), .. inputs.SelectMany(input => input.Read())];

    private string Create(string line, IEnumerable<string> numbers) => output.Create(isStatic ? $"default({part.Line})" : line, [.. numbers]);

    private void Return(string result, string isFound)
    {
        if (output.Out is not null)
        {
            code.Wrapped($"{output.Out.Name} = {result};");
        }

        code.Wrapped($"return {(output.Out is null ? result : isFound)};");
    }

    /// <summary>A <c>float</c> line is worked out in <c>double</c> too, where its products are exact and every host agrees.</summary>
    private sealed class FastPathWriter(CodeWriter code, Precision scalar, FastRange range, string carefulCall, Action fail)
        : SpaceWriter(code, new ScalarLanes(Precision.Double, hasMathF: false))
    {
        private Number? epsilon;

        public override bool HasExactProducts => scalar == Precision.Single;

        public override Number Epsilon => epsilon ??= Const("epsilon", Lanes.Named($"1.0 / (1L << {(scalar == Precision.Single ? 23 : 52)})"));

        public override void Guard(string reason, Func<FastRange, Condition> condition)
        {
            Note(reason);
            If($"{!condition(range)}", () => Code.Wrapped($"return {carefulCall};"));
        }

        public override void FailIf(Condition condition) => If($"{condition}", fail);

        public override Number Atan2(Number y, Number x) => Lanes.Call($"global::System.Math.Atan2({y}, {x})");
    }
}
