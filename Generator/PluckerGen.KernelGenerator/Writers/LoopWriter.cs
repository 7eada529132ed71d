namespace PluckerGen.KernelGenerator;

/// <summary>
/// Prints vectors as loops over a run-time dimension <c>n</c>. A named vector takes no storage: each loop that uses
/// it computes it again. Dot products that follow one another share one loop.
/// </summary>
internal abstract class LoopWriter(CodeWriter code, Lanes lanes) : FormulaWriter(code, lanes)
{
    private readonly List<(string Name, Func<Lanes, Number> Value)> vectors = [];
    private readonly List<Sum> pending = [];

    public override CodeWriter Code
    {
        get
        {
            if (pending.Count > 0)
            {
                Sum[] sums = [.. pending];
                pending.Clear();
                WriteSums(sums);
            }

            return base.Code;
        }
    }

    /// <summary>Where coordinate <c>i</c> of a stored vector is, from its pointer.</summary>
    protected abstract string Offset { get; }

    public Vector Stored(string name, string pointer) => Define(name, width => width.Named(width.Load(pointer, Offset)));

    public override Vector Let(string name, Vector value) => Define(name, _ => value[0]);

    public override Number Dot(string name, Vector u, Vector v)
    {
        pending.Add(new Sum(name, u[0] * v[0]));
        return Lanes.Named(name);
    }

    public override Number ByDimension(int limit, double upToLimit, double above) =>
        Lanes.Broadcast($"(n <= {limit} ? {Lanes.Precision.Literal(upToLimit)} : {Lanes.Precision.Literal(above)})");

    protected abstract void WriteSums(Sum[] sums);

    protected void DeclareSums(Lanes width, Sum[] sums, string suffix) =>
        Code.Wrapped($"{width.Type} {string.Join(", ", sums.Select(sum => $"{sum.Name}{suffix} = {width.EmptySum()}"))};");

    /// <summary>Adds the terms from <paramref name="first"/> on to the totals, in runs.</summary>
    protected void WriteRuns(Sum[] sums, string first)
    {
        using (Code.Block($"for (nint run = {first}; run < n; run += {SummationOrder.Run})"))
        {
            DeclareSums(Lanes, sums, "Run");
            Code.Line($"nint end = run + {SummationOrder.Run} < n ? run + {SummationOrder.Run} : n;");
            WriteLoop("for (nint i = run; i < end; i++)", Lanes, [.. sums.Select(sum => Statement.Of($"{sum.Name}Run += {sum.Term};"))]);
            foreach (Sum sum in sums)
            {
                Code.Line($"{sum.Name} += {sum.Name}Run;");
            }
        }
    }

    /// <summary>Computes both vectors before it stores either, since they may overwrite their own input.</summary>
    protected void WriteStoreLoop(string header, Lanes width, string xPointer, Vector x, string yPointer, Vector y) => WriteLoop(header, width,
    [
        Statement.Of($"{width.Type} x = {x[0]};"),
        Statement.Of($"{width.Type} y = {y[0]};"),
        width.Store(width.Named("x"), xPointer, Offset),
        width.Store(width.Named("y"), yPointer, Offset),
    ]);

    /// <summary>Prints a loop over the statements, after the coordinates of just those vectors that they need.</summary>
    protected void WriteLoop(string header, Lanes width, List<Statement> statements)
    {
        foreach ((string name, Func<Lanes, Number> value) in Enumerable.Reverse(vectors))
        {
            if (statements.Any(statement => statement.Uses.Contains(name)))
            {
                statements.Insert(0, Statement.Of($"{width.Type} {name} = {value(width)};"));
            }
        }

        using (Code.Block(header))
        {
            statements.ForEach(Write);
        }
    }

    private Vector Define(string name, Func<Lanes, Number> value)
    {
        vectors.Add((name, value));
        return new Vector(_ => Lanes.Named(name));
    }

    protected sealed record Sum(string Name, Number Term);
}
