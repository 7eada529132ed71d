namespace PluckerGen.KernelGenerator;

/// <summary>Prints a formula that may have many requirements, and returns a bit for each lane that met them all.</summary>
internal sealed class SolvedLanesWriter(Lanes lanes, int dimension) : SpillingWriter(lanes, dimension)
{
    private Condition? solved;

    public override void Require(Condition condition)
    {
        if (Lanes.Count == 1)
        {
            Write($"if ({!condition}) return 0;");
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

    public void Return() => Write($"return {(solved is null ? Lanes.Named("1") : Lanes.BitPerLane(solved))};");
}
