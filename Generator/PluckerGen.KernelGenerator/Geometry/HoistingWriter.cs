namespace PluckerGen.KernelGenerator;

/// <summary>
/// Prints a geometry formula for a loop over lines. What does not depend on the line goes before the loop, the rest goes into
/// <see cref="Stages"/>, and the guards meet in one condition, <see cref="Ordinary"/>.
/// </summary>
/// <param name="stages">The loop's body.</param>
/// <param name="lanes">How operations are spelled, always in <c>double</c>.</param>
/// <param name="scalar">The type that the lines came in.</param>
internal sealed class HoistingWriter(Stages stages, Lanes lanes, Precision scalar) : SpaceWriter(new CodeWriter(), lanes)
{
    public const string Fits = nameof(Fits);

    private readonly HashSet<string> varying = [];
    private readonly List<Statement> comments = [];
    private int guards;

    public List<Statement> BeforeLoop { get; } = [];

    /// <summary>Whether a single call would stay on its fast path.</summary>
    public Condition? Ordinary { get; private set; }

    public override CodeWriter Code => throw new InvalidOperationException("Nothing is printed before the statements are sorted.");

    public override bool HasExactProducts => scalar == Precision.Single;

    public override Number Epsilon => Lanes.Broadcast($"1.0 / (1L << {(scalar == Precision.Single ? 23 : 52)})");

    public override void Write(Statement statement)
    {
        if (statement.Operands.Length == 0)
        {
            comments.Add(statement);
            return;
        }

        Action<Statement> add = Varies(statement.Operands) ? stages.Add : BeforeLoop.Add;
        comments.ForEach(add);
        comments.Clear();
        add(statement);
    }

    /// <summary>Starts the loop's body with the statement that declares a line's coordinates.</summary>
    public void Load(Statement statement, Number[] line)
    {
        stages.Add(statement);
        Array.ForEach(line, Keep);
    }

    // Scalar code has no mask to keep, and a processor overlaps its short instructions well enough.
    public override void EndStage()
    {
        if (Lanes.Count > 1)
        {
            stages.Next();
        }
    }

    public override Number Const(string name, Number value) => value;

    public override Number Let(string name, Number value) => Declared(base.Let(name, value), value);

    public override Condition Let(string name, Condition value) => Declared(base.Let(name, value), value);

    public override Vector Let(string name, Vector value)
    {
        Vector named = base.Let(name, value);
        Array.ForEach(Coordinates(named), local => Declared(local, Coordinates(value)));
        return named;
    }

    public override void Guard(string reason, Func<FastRange, Condition> condition)
    {
        Note(reason);
        Condition holds = condition(new FastRange(Fits, scalar));
        Ordinary = Let($"ordinary{guards++}", Ordinary is null ? holds : Ordinary & holds);
    }

    public override void FailIf(Condition condition) => throw new NotSupportedException("A batch has a result for every line.");

    public override Number Atan2(Number y, Number x) => throw new NotSupportedException("No vector angle has the bits of a scalar one.");

    private bool Varies(Expression[] values) => values.SelectMany(value => value.Uses).Any(varying.Contains);

    private T Declared<T>(T local, params Expression[] values) where T : Expression
    {
        if (Varies(values))
        {
            Keep(local);
        }

        return local;
    }

    private void Keep(Expression local)
    {
        varying.Add(local.ToString());
        stages.Keep(local.ToString());
    }
}
