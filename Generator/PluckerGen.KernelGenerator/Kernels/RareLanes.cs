namespace PluckerGen.KernelGenerator;

/// <summary>Prints how a kernel sorts the lines that its formula turned down.</summary>
internal static class RareLanes
{
    public static Condition Ordinary(Lanes lanes) => new(lanes, $"ordinary");

    public static void IfAnyTurnedDown(FormulaWriter writer, Action body)
    {
        writer.Note("Lines with a zero half or a NaN stay as they are. Any other that was turned down is left to the caller.");
        writer.If($"{writer.Lanes.BitPerLane(Ordinary(writer.Lanes))} != {writer.Lanes.AllBits()}", body);
    }

    /// <summary>A squared length can underflow, so zero halves are found from the coordinates themselves.</summary>
    public static void Find(FormulaWriter writer, Condition noDirection, Condition noMoment, Condition notNaN) =>
        writer.Write($"rare |= (ulong){writer.Lanes.BitPerLane(!Ordinary(writer.Lanes) & !noDirection & !noMoment & notNaN)} << line;");

    /// <summary>Opens the loop over blocks. It ends after one with a rare line, since a call in the loop would spill every register.</summary>
    public static IDisposable OpenBlockLoop(CodeWriter code, Lanes lanes)
    {
        code.Line("ulong rare = 0;");
        code.Line("int first = 0, lines = 0;");
        IDisposable loop = code.Block($"while (rare == 0 && count - (first + lines) >= {lanes.Count})");
        code.Line("first += lines;");
        code.Line($"lines = (count - first < KernelStop.Block ? count - first : KernelStop.Block) & -{lanes.Count};");
        return loop;
    }

    /// <summary>Opens a loop over the block, a register of lines at a time.</summary>
    public static IDisposable OpenGroupLoop(CodeWriter code, Lanes lanes, string advance) =>
        code.Block($"for (int line = 0; line < lines; line += {lanes.Count}{advance})");

    public static void Return(CodeWriter code) => code.Line("return new KernelStop(first, lines, rare);");
}
