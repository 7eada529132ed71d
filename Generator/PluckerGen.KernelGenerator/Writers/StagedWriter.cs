namespace PluckerGen.KernelGenerator;

/// <summary>Adds an unrolled formula's statements to <see cref="Stages"/>, and tells them of each name it declares.</summary>
internal sealed class StagedWriter(Stages stages, Lanes lanes, int dimension) : UnrolledWriter(new CodeWriter(), lanes, dimension)
{
    public override CodeWriter Code => throw new InvalidOperationException("Nothing is printed before the stages are linked.");

    public override void Write(Statement statement) => stages.Add(statement);

    public override Number Let(string name, Number value) => Kept(name, base.Let(name, value));

    public override Condition Let(string name, Condition value) => Kept(name, base.Let(name, value));

    public override Vector Let(string name, Vector value)
    {
        Vector named = base.Let(name, value);
        foreach ((Number local, Number recipe) in Coordinates(named).Zip(Coordinates(value), (local, recipe) => (local, recipe)))
        {
            stages.Recompute(local.ToString(), recipe);
        }

        return named;
    }

    public override void Require(Condition condition) => Let(RareLanes.Ordinary(Lanes).ToString(), condition);

    // Scalar code has no mask to keep, and a processor overlaps its short instructions well enough.
    public override void EndStage()
    {
        if (Lanes.Count > 1)
        {
            stages.Next();
        }
    }

    public override FormulaWriter Plane() => new StagedWriter(stages, Lanes, 2);

    private T Kept<T>(string name, T value)
    {
        stages.Keep(name);
        return value;
    }
}
