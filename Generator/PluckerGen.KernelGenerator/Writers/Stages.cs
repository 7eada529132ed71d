namespace PluckerGen.KernelGenerator;

/// <summary>
/// A kernel's body, cut where it waits for the divider. Each stage loops over a whole block of lines, so the processor
/// always has independent work at hand. What a later stage needs of an earlier one is kept on the stack or recomputed.
/// </summary>
internal sealed class Stages(Lanes lanes)
{
    private readonly List<List<Statement>> stages = [[]];
    private readonly List<Local> locals = [];

    private int Current => stages.Count - 1;

    public void Add(Statement statement) => stages[Current].Add(statement);

    public void Next() => stages.Add([]);

    /// <summary>Notes a local that the last statement declared, to be stored if a later stage uses it.</summary>
    public void Keep(string name) => locals.Add(new Local(name, Current, stages[Current].Last(), null));

    /// <summary>Notes a local that costs less to work out again than to store.</summary>
    public void Recompute(string name, Number recipe) => locals.Add(new Local(name, Current, null, recipe));

    /// <summary>Each stage's statements, and how many scalars a group needs at the pointer <c>kept</c>.</summary>
    public (Statement[][] Statements, int KeptPerGroup) Link()
    {
        List<Local> kept = [];
        List<Statement>[] preludes = [.. stages.Select((_, stage) => Prelude(stage, kept))];
        return ([.. preludes.Select((prelude, stage) => prelude.Concat(WithStores(stage, kept)).ToArray())], kept.Count * lanes.Count);
    }

    private List<Statement> Prelude(int stage, List<Local> kept)
    {
        HashSet<string> used = [.. stages[stage].SelectMany(statement => statement.Uses)];
        List<Statement> prelude = [];
        foreach (Local local in Enumerable.Reverse(locals).Where(local => local.Stage < stage && used.Contains(local.Name)))
        {
            if (local.Recipe is null && !kept.Contains(local))
            {
                kept.Add(local);
            }

            Number value = local.Recipe ?? lanes.Named(lanes.Load("kept", Slot(kept, local)));
            used.UnionWith(value.Uses);
            prelude.Insert(0, Statement.Of($"{lanes.Type} {local.Name} = {value};"));
        }

        return prelude;
    }

    // A value is stored as soon as it is known, which frees its register.
    private IEnumerable<Statement> WithStores(int stage, List<Local> kept) => stages[stage].SelectMany(statement => kept
        .Where(local => ReferenceEquals(local.Declaration, statement))
        .Select(local => lanes.Store(lanes.Named(local.Name), "kept", Slot(kept, local)))
        .Prepend(statement));

    private string Slot(List<Local> kept, Local local) => $"{kept.IndexOf(local) * lanes.Count}";

    private sealed record Local(string Name, int Stage, Statement? Declaration, Number? Recipe);
}
