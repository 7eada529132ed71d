namespace PluckerGen.KernelGenerator;

/// <summary>Loops over the rows of a planar table, with one line in each lane. Lines must not be long.</summary>
internal sealed class AcrossLinesWriter(CodeWriter code, Lanes lanes) : LoopWriter(code, lanes)
{
    private const string EveryRow = "for (nint i = 0; i < n; i++)";

    protected override string Offset => "i * stride";

    public override void Require(Condition condition) => Let("ordinary", condition);

    public override void Update(Vector first, Vector newFirst, Vector second, Vector newSecond) =>
        throw new NotSupportedException("A planar kernel has nowhere to keep a changing vector.");

    public Condition IsZero(string name, Vector half)
    {
        Condition all = Let(name, Lanes.Constant(0).IsZero);
        WriteLoop(EveryRow, Lanes, [Statement.Of($"{name} = {all & half[0].IsZero};")]);
        return all;
    }

    public void Store(string xPointer, Vector x, string yPointer, Vector y) => WriteStoreLoop(EveryRow, Lanes, xPointer, x, yPointer, y);

    protected override void WriteSums(Sum[] sums)
    {
        WriteMediumHead(sums);
        WriteRuns(sums);
    }
}
