using static PluckerGen.Generator.Printing.SummationOrder;

namespace PluckerGen.KernelGenerator;

/// <summary>Sums a short or medium line, whose 4 partial sums stay in one register or two.</summary>
internal sealed class ShortLineWriter(CodeWriter code, ScalarLanes scalar, Lanes wide) : AlongLineWriter(code, scalar, wide)
{
    protected override void WriteSums(Sum[] sums)
    {
        if (Wide.Count == 1)
        {
            WriteMediumHead(sums);
        }
        else
        {
            WriteHeadInRegisters(sums);
        }

        WriteRuns(sums);
    }

    private void WriteHeadInRegisters(Sum[] sums)
    {
        string[] registers = [.. Enumerable.Range(0, MediumPartials / Wide.Count).Select(k => $"Part{k}")];
        for (int k = 0; k < registers.Length; k++)
        {
            DeclareSums(Wide, sums, registers[k]);
            WriteTerms($"for (nint i = {k * Wide.Count}; i < head; i += {MediumPartials})", Wide, sums, registers[k]);
        }

        foreach (Sum sum in sums)
        {
            Code.Line($"{Lanes.Type} {sum.Name} = Summation.Tree({Tree([.. registers.Select(register => Wide.Named(sum.Name + register))])});");
        }
    }
}
