namespace PluckerGen.KernelGenerator;

/// <summary>Prints a looped kernel for short lines stored one coordinate per row, with one line in each lane.</summary>
internal static class PlanarKernel
{
    public static void Write(CodeWriter code, KernelFamily family)
    {
        Lanes lanes = family.Lanes;
        var writer = new AcrossLinesWriter(code, lanes);
        string scalar = lanes.Precision.Keyword;

        using (KernelFamily.OpenKernel(code, "KernelStop Planar(void* coordinates, nint stride, nint n, int count, double weight)"))
        {
            code.Line($"{scalar}* direction = ({scalar}*)coordinates, moment = direction + n * stride;");
            writer.DeclareHead();
            Weight weight = family.SplitWeight(writer);
            using (RareLanes.OpenBlockLoop(code, lanes))
            using (RareLanes.OpenGroupLoop(code, lanes, $", direction += {lanes.Count}, moment += {lanes.Count}"))
            {
                WriteGroup(writer, family.Method, weight);
            }

            RareLanes.Return(code);
        }
    }

    private static void WriteGroup(AcrossLinesWriter writer, Method method, Weight weight)
    {
        Vector a = writer.Stored("a", "direction"), b = writer.Stored("b", "moment");
        (Vector x, Vector y) = Formula.Correct(method, writer, a, b, weight);

        RareLanes.IfAnyTurnedDown(writer, () =>
            RareLanes.Find(writer, writer.IsZero("noDirection", a), writer.IsZero("noMoment", b), notNaN: writer.Lanes.Named("q") >= 0));

        Condition ordinary = RareLanes.Ordinary(writer.Lanes);
        writer.Store("direction", ordinary.Choose(x, a), "moment", ordinary.Choose(y, b));
    }
}
