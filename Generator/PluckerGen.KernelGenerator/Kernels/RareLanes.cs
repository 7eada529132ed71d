namespace PluckerGen.KernelGenerator;

/// <summary>Prints how a kernel sorts the lines that its formula turned down.</summary>
internal static class RareLanes
{
    public static Condition Ordinary(Lanes lanes) => new(lanes, "ordinary");

    public static IDisposable OpenIfAnyTurnedDown(CodeWriter code, Lanes lanes)
    {
        code.Comment("Lines with a zero half or a NaN stay as they are. Any other that was turned down is left to the caller.");
        return code.Block($"if ({lanes.BitPerLane(Ordinary(lanes))} != {lanes.AllBits()})");
    }

    /// <summary>A squared length can underflow, so zero halves are found from the coordinates themselves.</summary>
    public static void Find(CodeWriter code, Lanes lanes, Condition noDirection, Condition noMoment, Condition notNaN)
    {
        code.Wrapped($"rare |= (ulong){lanes.BitPerLane(!Ordinary(lanes) & !noDirection & !noMoment & notNaN)} << line;");
    }

    /// <summary>Opens the loop over blocks. It ends after one with a rare line, since a call in the loop would spill every register.</summary>
    public static IDisposable OpenBlockLoop(CodeWriter code, Lanes lanes)
    {
        code.Line("ulong rare = 0;");
        code.Line("int first = 0, lines = 0;");
        IDisposable loop = code.Block($"while (rare == 0 && count - (first + lines) >= {lanes.Count})");
        code.Line("first += lines;");
        code.Line($"lines = (count - first < Progress.Block ? count - first : Progress.Block) & -{lanes.Count};");
        return loop;
    }

    /// <summary>Opens a loop over the block, a register of lines at a time.</summary>
    public static IDisposable OpenGroupLoop(CodeWriter code, Lanes lanes, string advance) =>
        code.Block($"for (int line = 0; line < lines; line += {lanes.Count}{advance})");

    public static void Return(CodeWriter code) => code.Line("return new Progress(first, lines, rare);");
}
