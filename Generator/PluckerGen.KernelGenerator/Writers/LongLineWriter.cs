using static PluckerGen.Generator.Printing.SummationOrder;

namespace PluckerGen.KernelGenerator;

/// <summary>Sums a long line in blocks, each through 16 partial sums on the stack. A short line is all tail.</summary>
internal sealed class LongLineWriter(CodeWriter code, ScalarLanes scalar, Lanes wide, Number? callersNoise = null) : AlongLineWriter(code, scalar, wide)
{
    private const int MostSumsInALoop = 5;

    /// <summary>The caller gives it for rescaled input, whose own precision may be lower than <c>double</c>.</summary>
    public override Number Noise => callersNoise ?? base.Noise;

    public override bool IsRescaled => callersNoise is not null;

    public override void DeclareHead()
    {
        Code.Gap();
        Code.Line($"nint head = n < {LongLine} ? 0 : n & ~{LongPartials - 1};");
        Code.Line($"{Lanes.Type}* partials = stackalloc {Lanes.Type}[{MostSumsInALoop * LongPartials}];");
    }

    protected override void WriteSums(Sum[] sums)
    {
        if (sums.Length > MostSumsInALoop)
        {
            throw new InvalidOperationException("The partial sums would overrun their buffer.");
        }

        DeclareSums(Lanes, sums, "");
        Code.Wrapped($"{Lanes.Type} {string.Join(", ", sums.Select(sum => $"{sum.Name}Lost = 0"))};");
        using (Code.Block($"for (nint block = 0; block < head; block += {Block})"))
        {
            Code.Line($"nint end = block + {Block} < head ? block + {Block} : head;");
            WritePartials(sums);
            for (int k = 0; k < sums.Length; k++)
            {
                Code.Line($"Summation.Add(ref {sums[k].Name}, ref {sums[k].Name}Lost, {ReducePartials(k)});");
            }
        }

        WriteRuns(sums);
    }

    // One register of lanes at a time, so that narrow widths need no more registers than wide ones.
    private void WritePartials(Sum[] sums)
    {
        using (Code.Block($"for (nint lane = 0; lane < {LongPartials}; lane += {Wide.Count})"))
        {
            DeclareSums(Wide, sums, "Part");
            WriteTerms($"for (nint i = block + lane; i < end; i += {LongPartials})", Wide, sums, "Part");
            for (int k = 0; k < sums.Length; k++)
            {
                Code.Line(Wide.Store(sums[k].Name + "Part", "partials", $"{k * LongPartials} + lane"));
            }
        }
    }

    private string ReducePartials(int sum)
    {
        Number register = Tree([.. Enumerable.Range(0, LongPartials / Wide.Count)
            .Select(k => Wide.Named(Wide.Load("partials", $"{sum * LongPartials + k * Wide.Count}")))]);
        return Wide.Count > 1 ? $"Summation.Tree({register})" : register.ToString();
    }
}
