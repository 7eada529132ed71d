namespace PluckerGen.Generator.Printing;

/// <summary>Prints a vector as one local per coordinate.</summary>
/// <param name="code">Where the text goes.</param>
/// <param name="lanes">How operations are spelled.</param>
/// <param name="dimension">The number of coordinates.</param>
/// <param name="require">Prints what happens to a line that fails the formula's requirement.</param>
internal class UnrolledWriter(CodeWriter code, Lanes lanes, int dimension, Action<Condition>? require = null)
    : FormulaWriter(code, lanes)
{
    private const int LongestSharedDeclaration = 36;

    public Number[] Coordinates(Vector vector) => [.. Enumerable.Range(0, dimension).Select(i => vector[i])];

    public override Vector Let(string name, Vector value)
    {
        Number[] values = Coordinates(value);
        string[] declarations = [.. values.Select((coordinate, i) => $"{name}{i} = {coordinate}")];
        string[] statements = declarations.All(declaration => declaration.Length <= LongestSharedDeclaration) ? [string.Join(", ", declarations)] : declarations;
        Write(new Statement(text => Array.ForEach(statements, statement => text.Wrapped($"{Lanes.Type} {statement};")), values));
        return new Vector(i => Lanes.Named($"{name}{i}"));
    }

    public override Number Const(string name, Number value)
    {
        if (Lanes.Count > 1)
        {
            return value;
        }

        Write($"const {Lanes.Type} {name} = {value};");
        return Lanes.Named(name);
    }

    public override Number Dot(string name, Vector u, Vector v) =>
        Let(name, SummationOrder.Sum(Coordinates(new Vector(i => u[i] * v[i]))));

    public override Number ByDimension(int limit, double upToLimit, double above) =>
        Lanes.Constant(dimension <= limit ? upToLimit : above);

    public override void Require(Condition condition) =>
        (require ?? throw new InvalidOperationException("This writer cannot turn a line down."))(condition);

    public override void Update(Vector first, Vector newFirst, Vector second, Vector newSecond)
    {
        Vector next = Let("next", newFirst);
        for (int i = 0; i < dimension; i++)
        {
            Update(second[i], newSecond[i]);
            Update(first[i], next[i]);
        }
    }
}
