namespace PluckerGen.KernelGenerator;

/// <summary>
/// Prints a formula with far more live numbers than there are registers. Left to itself, the JIT keeps idle ones in
/// registers and sends each partial sum through memory. So the number whose next use is farthest off is stored at
/// <c>kept</c> instead, and read from there. So is every number at the end of a stage, which must come before a loop.
/// </summary>
internal class SpillingWriter(Lanes lanes, int dimension) : UnrolledWriter(new CodeWriter(), lanes, dimension)
{
    private readonly List<Step> steps = [];

    public override CodeWriter Code => throw new InvalidOperationException("Nothing is printed before every use is known.");

    /// <summary>The rest are for masks, constants and the parts of an expression.</summary>
    private int Registers => Lanes is VectorLanes { Bits: 512 } ? 27 : 11;

    public override void Write(Statement statement) => steps.Add(new Step(statement, [.. statement.Uses]));

    public override Number Let(string name, Number value)
    {
        Number local = base.Let(name, value);
        steps.Last().Declares = name;
        return local;
    }

    public override void EndStage() => steps.Last().EndsStage = true;

    public void Print(CodeWriter code)
    {
        Dictionary<string, Spill> spills = ChooseSpills();
        code.Line($"double* space = stackalloc double[{spills.Count * Lanes.Count} + Simd.CacheLine / sizeof(double)];");
        code.Line($"{Lanes.Type}* kept = ({Lanes.Type}*)Simd.Aligned(space);");
        for (int i = 0; i < steps.Count; i++)
        {
            bool IsInMemory(string name) => spills.TryGetValue(name, out Spill spill) && spill.After < i;

            Step step = steps[i];
            if (step.Uses.Any(IsInMemory))
            {
                code.Wrapped(step.Statement.Spell(local => IsInMemory(local) ? $"kept[{spills[local].Slot}]" : local));
            }
            else
            {
                step.Statement.Print(code);
            }

            if (step.Declares is { } name && spills.TryGetValue(name, out Spill own))
            {
                code.Line($"kept[{own.Slot}] = {name};");
            }
        }
    }

    private Dictionary<string, Spill> ChooseSpills()
    {
        Dictionary<string, Spill> spills = [];
        List<string> live = [];
        for (int i = 0; i < steps.Count; i++)
        {
            int NextUse(string name) => steps.FindIndex(i + 1, step => step.Uses.Contains(name));

            if (steps[i].Declares is { } declared)
            {
                live.Add(declared);
            }

            live = [.. live.Where(name => NextUse(name) >= 0).OrderBy(NextUse)];
            int staying = steps[i].EndsStage ? 0 : Registers;
            foreach (string name in live.Skip(staying))
            {
                spills.Add(name, new Spill(spills.Count, After: i));
            }

            live = [.. live.Take(staying)];
        }

        return spills;
    }

    /// <summary>A number's place in memory, and the last step that may read it from its register.</summary>
    private sealed record Spill(int Slot, int After);

    private sealed record Step(Statement Statement, HashSet<string> Uses)
    {
        public string? Declares { get; set; }

        public bool EndsStage { get; set; }
    }
}
