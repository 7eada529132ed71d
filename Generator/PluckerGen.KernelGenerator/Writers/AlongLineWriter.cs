using static PluckerGen.Generator.Printing.SummationOrder;

namespace PluckerGen.KernelGenerator;

/// <summary>Loops along one line, with neighbouring coordinates in the lanes of <paramref name="wide"/>.</summary>
/// <param name="code">Where the text goes.</param>
/// <param name="scalar">The lanes of everything that is not a vector's coordinate.</param>
/// <param name="wide">The lanes of the loops.</param>
/// <param name="callersNoise">Given for rescaled input, whose own precision may be lower than <c>double</c>.</param>
internal sealed class AlongLineWriter(CodeWriter code, ScalarLanes scalar, Lanes wide, Number? callersNoise = null) : LoopWriter(code, scalar)
{
    private const int MostSumsInALoop = 5;

    public override Number Noise => callersNoise ?? base.Noise;

    public override bool IsRescaled => callersNoise is not null;

    protected override string Offset => "i";

    public void DeclareHead()
    {
        Code.Gap();
        Code.Line($"nint head = n < {LongLine} ? 0 : n & ~{Partials - 1};");
        Code.Line($"{Lanes.Type}* partials = stackalloc {Lanes.Type}[{MostSumsInALoop * Partials}];");
    }

    public override void Require(Condition condition)
    {
        using (Code.Block($"if ({!condition})"))
        {
            Code.Line("return false;");
        }
    }

    /// <summary>The variables live in the destination, which the result overwrites in the end.</summary>
    public override (Vector First, Vector Second) Variables(string firstName, Vector first, string secondName, Vector second)
    {
        Store("xOut", first, "yOut", second);
        return (Stored(firstName, "xOut"), Stored(secondName, "yOut"));
    }

    public override void Update(Vector first, Vector newFirst, Vector second, Vector newSecond) => Store("xOut", newFirst, "yOut", newSecond);

    public void Store(string xPointer, Vector x, string yPointer, Vector y)
    {
        if (wide.Count > 1)
        {
            WriteStoreLoop($"for (nint i = 0; i <= n - {wide.Count}; i += {wide.Count})", wide, xPointer, x, yPointer, y);
        }

        WriteStoreLoop($"for (nint i = {(wide.Count > 1 ? $"n & ~{wide.Count - 1}" : "0")}; i < n; i++)", Lanes, xPointer, x, yPointer, y);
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

        WriteRuns(sums, "head");
    }

    // One register of lanes at a time, so that narrow widths need no more registers than wide ones.
    private void WritePartials(Sum[] sums)
    {
        using (Code.Block($"for (nint lane = 0; lane < {Partials}; lane += {wide.Count})"))
        {
            DeclareSums(wide, sums, "Part");
            WriteLoop($"for (nint i = block + lane; i < end; i += {Partials})", wide, [.. sums.Select(sum => Statement.Of($"{sum.Name}Part += {sum.Term};"))]);
            for (int k = 0; k < sums.Length; k++)
            {
                Code.Line(wide.Store(sums[k].Name + "Part", "partials", $"{k * Partials} + lane"));
            }
        }
    }

    private string ReducePartials(int sum)
    {
        Number register = Tree([.. Enumerable.Range(0, Partials / wide.Count)
            .Select(k => wide.Named(wide.Load("partials", $"{sum * Partials + k * wide.Count}")))]);
        return wide.Count > 1 ? $"Summation.Tree({register})" : register.ToString();
    }
}
