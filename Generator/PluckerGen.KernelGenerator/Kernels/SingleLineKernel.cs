namespace PluckerGen.KernelGenerator;

/// <summary>Prints a looped kernel for one line of any dimension. It returns false, having written nothing, if the line is turned down.</summary>
internal static class SingleLineKernel
{
    public static void WriteMedium(CodeWriter code, KernelFamily family) => Write(code, family, "MediumLine", new MediumLineWriter(code, family.Scalar, family.Lanes));

    public static void WriteLong(CodeWriter code, KernelFamily family) => Write(code, family, "LongLine", new LongLineWriter(code, family.Scalar, family.Lanes));

    /// <summary>Prints each method for the careful path: in <c>double</c>, in place, on halves of about unit length.</summary>
    public static void WriteRescaled(CodeWriter code, bool hasMathF)
    {
        var lanes = new ScalarLanes(Precision.Double, hasMathF);
        foreach (Method method in Enum.GetValues(typeof(Method)))
        {
            var writer = new LongLineWriter(code, lanes, lanes, callersNoise: lanes.Named("noise"));
            using (KernelFamily.OpenKernel(code, $"bool {method}(double* aIn, double* bIn, nint n, double weight, double noise)"))
            {
                code.Line("double* xOut = aIn, yOut = bIn;");
                WriteBody(writer, method, Weight.Any(writer, lanes.Named("weight")));
            }
        }
    }

    private static void Write(CodeWriter code, KernelFamily family, string name, AlongLineWriter writer)
    {
        string scalar = family.Lanes.Precision.Keyword;
        using (KernelFamily.OpenKernel(code, $"bool {name}(void* aSource, void* bSource, void* xDestination, void* yDestination, nint n, double weight)"))
        {
            code.Line($"{scalar}* aIn = ({scalar}*)aSource, bIn = ({scalar}*)bSource;");
            code.Line($"{scalar}* xOut = ({scalar}*)xDestination, yOut = ({scalar}*)yDestination;");
            WriteBody(writer, family.Method, family.SplitWeight(writer));
        }
    }

    private static void WriteBody(AlongLineWriter writer, Method method, Weight weight)
    {
        writer.DeclareHead();
        (Vector x, Vector y) = Formula.Correct(method, writer, writer.Stored("a", "aIn"), writer.Stored("b", "bIn"), weight);
        writer.Store("xOut", x, "yOut", y);
        writer.Code.Line("return true;");
    }
}
