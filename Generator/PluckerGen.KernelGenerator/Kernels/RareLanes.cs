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
    public static void Find(CodeWriter code, Lanes lanes, Condition noDirection, Condition noMoment)
    {
        Condition notNaN = lanes.Named("q") >= 0;
        code.Wrapped($"rare = {lanes.BitPerLane(!Ordinary(lanes) & !noDirection & !noMoment & notNaN)};");
    }

    /// <summary>
    /// Opens the loop over whole registers of lines. It ends after a group with a rare line, since a call inside
    /// the loop would spill every register.
    /// </summary>
    public static void WriteGroupLoop(CodeWriter code, Lanes lanes, string advance, Action writeBody)
    {
        code.Gap();
        code.Line("uint rare = 0;");
        code.Line("int done = 0;");
        using (code.Block($"for (; done <= count - {lanes.Count} && rare == 0; done += {lanes.Count}, {advance})"))
        {
            writeBody();
        }

        code.Line("return new Progress(done, rare);");
    }
}
