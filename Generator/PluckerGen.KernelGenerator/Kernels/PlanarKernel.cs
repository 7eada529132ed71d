namespace PluckerGen.KernelGenerator;

/// <summary>Prints a looped kernel for short lines stored one coordinate per row, with one line in each lane.</summary>
internal static class PlanarKernel
{
    public static void Write(CodeWriter code, KernelFamily family)
    {
        Lanes lanes = family.Lanes;
        var sheet = new PlanarSheet(code, lanes);
        string scalar = lanes.Precision.Keyword;

        using (KernelFamily.OpenKernel(code, "Progress Planar(void* coordinates, nint stride, nint n, int count, double weight)"))
        {
            code.Line($"{scalar}* direction = ({scalar}*)coordinates, moment = direction + n * stride;");
            Weight weight = family.SplitWeight(sheet);
            using (RareLanes.OpenBlockLoop(code, lanes))
            using (RareLanes.OpenGroupLoop(code, lanes, $", direction += {lanes.Count}, moment += {lanes.Count}"))
            {
                WriteGroup(sheet, family.Method, weight);
            }

            RareLanes.Return(code);
        }
    }

    private static void WriteGroup(PlanarSheet sheet, Method method, Weight weight)
    {
        Vector a = sheet.Stored("a", "direction"), b = sheet.Stored("b", "moment");
        (Vector x, Vector y) = Formula.Correct(method, sheet, a, b, weight);

        using (RareLanes.OpenIfAnyTurnedDown(sheet.Code, sheet.Lanes))
        {
            RareLanes.Find(sheet.Code, sheet.Lanes, sheet.IsZero("noDirection", a), sheet.IsZero("noMoment", b), notNaN: sheet.Lanes.Named("q") >= 0);
        }

        Condition ordinary = RareLanes.Ordinary(sheet.Lanes);
        sheet.Store("direction", ordinary.Choose(x, a), "moment", ordinary.Choose(y, b));
    }
}
