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

    public override bool SumsInPasses => true;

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

    /// <summary>Declares <c>head</c>, how many coordinates go into partial sums, and <c>lead</c>, how many of a medium line's come first.</summary>
    public virtual void DeclareHead() =>
        Code.Line($"nint head = n < {SummationOrder.MediumLine} ? 0 : n, lead = ((n - 1) & {SummationOrder.MediumPartials - 1}) + 1;");

    protected abstract void WriteSums(Sum[] sums);

    protected void DeclareSums(Lanes width, Sum[] sums, string suffix) =>
        Code.Wrapped($"{width.Type} {string.Join(", ", sums.Select(sum => $"{sum.Name}{suffix} = {width.EmptySum()}"))};");

    /// <summary>Sums a medium line one partial sum at a time: (0 + 2) + (1 + 3).</summary>
    protected void WriteMediumHead(Sum[] sums)
    {
        DeclareSums(Lanes, sums, "");
        using (Code.Block("for (nint pair = 0; pair < 2 && head > 0; pair++)"))
        {
            DeclareSums(Lanes, sums, "Pair");
            using (Code.Block($"for (nint lane = pair; lane < {SummationOrder.MediumPartials}; lane += 2)"))
            {
                DeclareSums(Lanes, sums, "Part");
                WriteTerms($"for (nint i = lane < lead ? lane : lead + lane; i < head; i += i < lead ? lead : {SummationOrder.MediumPartials})", Lanes, sums, "Part");
                AddUp(sums, "Part", "Pair");
            }

            AddUp(sums, "Pair", "");
        }
    }

    protected void WriteTerms(string header, Lanes width, Sum[] sums, string suffix) =>
        WriteLoop(header, width, [.. sums.Select(sum => Statement.Of($"{sum.Name}{suffix} += {sum.Term};"))]);

    /// <summary>Adds the terms after the head to the totals, in runs.</summary>
    protected void WriteRuns(Sum[] sums)
    {
        using (Code.Block($"for (nint run = head; run < n; run += {SummationOrder.Run})"))
        {
            DeclareSums(Lanes, sums, "Run");
            Code.Line($"nint end = run + {SummationOrder.Run} < n ? run + {SummationOrder.Run} : n;");
            WriteTerms("for (nint i = run; i < end; i++)", Lanes, sums, "Run");
            AddUp(sums, "Run", "");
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
    protected void WriteLoop(string header, Lanes width, List<Statement> statements) => WriteBlock(header, null, width, statements);

    /// <summary>The same for just the coordinates at one index.</summary>
    protected void WriteOnce(string comment, string index, Lanes width, List<Statement> statements) => WriteBlock("// " + comment, index, width, statements);

    private void WriteBlock(string header, string? only, Lanes width, List<Statement> statements)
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
            if (only is not null)
            {
                Code.Line($"nint i = {only};");
            }

            statements.ForEach(Write);
        }
    }

    private void AddUp(Sum[] sums, string from, string to) => Array.ForEach(sums, sum => Code.Line($"{sum.Name}{to} += {sum.Name}{from};"));

    private Vector Define(string name, Func<Lanes, Number> value)
    {
        vectors.Add((name, value));
        return new Vector(_ => Lanes.Named(name));
    }

    protected sealed record Sum(string Name, Number Term);
}
