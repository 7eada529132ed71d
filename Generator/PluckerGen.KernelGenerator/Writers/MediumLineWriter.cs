using static PluckerGen.Generator.Printing.SummationOrder;

namespace PluckerGen.KernelGenerator;

/// <summary>
/// Loops along a medium line, whose 4 partial sums stay in one register or two. Where registers do not divide the
/// line, the first overlaps its neighbour, so no coordinate is left to scalar code.
/// </summary>
internal sealed class MediumLineWriter(CodeWriter code, ScalarLanes scalar, Lanes wide) : AlongLineWriter(code, scalar, wide)
{
    public override void Store(string xPointer, Vector x, string yPointer, Vector y)
    {
        if (Wide.Count == 1)
        {
            base.Store(xPointer, x, yPointer, y);
            return;
        }

        using (Code.Block("// The first register is stored last, since the others may still have to read what it overwrites."))
        {
            Code.Line($"{Wide.Type} xFirst, yFirst;");
            WriteOnce("The first register.", "0", Wide, [Statement.Of($"xFirst = {x[0]};"), Statement.Of($"yFirst = {y[0]};")]);
            WriteStoreLoop($"for (nint i = ((n - 1) & {Wide.Count - 1}) + 1; i < n; i += {Wide.Count})", Wide, xPointer, x, yPointer, y);
            Code.Line(Wide.Store("xFirst", xPointer, "0"));
            Code.Line(Wide.Store("yFirst", yPointer, "0"));
        }
    }

    protected override void WriteSums(Sum[] sums)
    {
        if (Wide is not VectorLanes vector)
        {
            WriteMediumHead(sums);
            return;
        }

        string[] registers = [.. Enumerable.Range(0, MediumPartials / Wide.Count).Select(k => $"Part{k}")];
        for (int k = 0; k < registers.Length; k++)
        {
            int start = k * Wide.Count;
            string register = registers[k], places = string.Join(", ", Enumerable.Range(start, Wide.Count).Select(i => Wide.Precision.Literal(i)));
            Condition isLead = Wide.Named($"{vector.Api}.Create({places})") < Wide.Broadcast($"({Wide.Precision.Keyword})(int)lead");
            Code.Wrapped($"{Wide.Type} {string.Join(", ", sums.Select(sum => sum.Name + register))};");
            WriteOnce("The terms that come first.", $"{start}", Wide, [.. sums.Select(sum => Statement.Of($"{sum.Name}{register} = {sum.Term};"))]);
            If($"lead < {start + Wide.Count}", () =>
                Array.ForEach(sums, sum => Write($"{sum.Name}{register} = {isLead.Choose(Wide.Named(sum.Name + register), Wide.EmptySum())};")));
            WriteTerms($"for (nint i = lead + {start}; i < n; i += {MediumPartials})", Wide, sums, register);
        }

        foreach (Sum sum in sums)
        {
            Code.Line($"{Lanes.Type} {sum.Name} = Summation.Tree({Tree([.. registers.Select(register => Wide.Named(sum.Name + register))])});");
        }
    }
}
