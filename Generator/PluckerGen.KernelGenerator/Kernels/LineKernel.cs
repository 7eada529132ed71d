namespace PluckerGen.KernelGenerator;

/// <summary>Prints a looped kernel for one line of any dimension. It returns false, having written nothing, if the line is turned down.</summary>
internal static class LineKernel
{
    public static void Write(CodeWriter code, KernelFamily family)
    {
        string scalar = family.Lanes.Precision.Keyword;
        var sheet = new LineSheet(code, family.Lanes as ScalarLanes ?? new ScalarLanes(family.Lanes.Precision, hasMathF: true), family.Lanes);
        using (KernelFamily.OpenKernel(code, "bool Line(void* aSource, void* bSource, void* xDestination, void* yDestination, nint n, double weight)"))
        {
            code.Line($"{scalar}* aIn = ({scalar}*)aSource, bIn = ({scalar}*)bSource;");
            code.Line($"{scalar}* xOut = ({scalar}*)xDestination, yOut = ({scalar}*)yDestination;");
            WriteBody(sheet, family.Method, family.SplitWeight(sheet));
        }
    }

    /// <summary>Prints each method for the careful path: in <c>double</c>, in place, on halves of about unit length.</summary>
    public static void WriteRescaled(CodeWriter code, bool hasMathF)
    {
        var lanes = new ScalarLanes(Precision.Double, hasMathF);
        foreach (Method method in Enum.GetValues(typeof(Method)))
        {
            var sheet = new LineSheet(code, lanes, lanes, callersNoise: lanes.Named("noise"));
            using (KernelFamily.OpenKernel(code, $"bool {method}(double* aIn, double* bIn, nint n, double weight, double noise)"))
            {
                code.Line("double* xOut = aIn, yOut = bIn;");
                WriteBody(sheet, method, Weight.Any(sheet, lanes.Named("weight")));
            }
        }
    }

    private static void WriteBody(LineSheet sheet, Method method, Weight weight)
    {
        sheet.DeclareHead();
        (Vector x, Vector y) = Formula.Correct(method, sheet, sheet.Stored("a", "aIn"), sheet.Stored("b", "bIn"), weight);
        sheet.Store("xOut", x, "yOut", y);
        sheet.Code.Line("return true;");
    }
}
