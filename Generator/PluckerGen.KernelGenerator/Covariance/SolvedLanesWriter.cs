namespace PluckerGen.KernelGenerator;

/// <summary>Prints a formula that may have many requirements, and returns a bit for each lane that met them all.</summary>
internal sealed class SolvedLanesWriter(CodeWriter code, Lanes lanes, int dimension) : UnrolledWriter(code, lanes, dimension)
{
    private Condition? solved;

    public override void Require(Condition condition)
    {
        if (Lanes.Count == 1)
        {
            If(Lanes.None(condition), () => Write($"return 0;"));
        }
        else if (solved is null)
        {
            solved = Let("solved", condition);
        }
        else
        {
            Write($"{solved} &= {condition};");
        }
    }

    public void Return()
    {
        Code.Gap();
        Code.Line($"return {solved?.Lanes.BitPerLane(solved).ToString() ?? "1"};");
    }
}
