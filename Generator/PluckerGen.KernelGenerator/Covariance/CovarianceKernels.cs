using PluckerGen.Generator.Formulas.Covariance;

namespace PluckerGen.KernelGenerator;

/// <summary>
/// Prints the covariance formulas for one group of lines, one line in each lane, and always in <c>double</c>. In memory each
/// number of a line is followed by the same number of the other lanes. A kernel returns one bit for each lane that it solved.
/// </summary>
internal static class CovarianceKernels
{
    private const string Pointers = "double* direction, double* moment, double* covariance, double* result";

    private static readonly int[] Dimensions = [2, 3, 4];

    private static readonly Kernel[] Kernels =
    [
        new("Line", $"{Pointers}, double jitter, double epsilon", WriteLine),
        new("Covariance", $"{Pointers}, double jitter", WriteCovariance),
    ];

    public static void Write(CodeWriter code, bool hasSimd)
    {
        var scalar = new ScalarLanes(Precision.Double, hasMathF: hasSimd);
        Lanes[] widths = hasSimd ? [scalar, new VectorLanes(Precision.Double, 128), new VectorLanes(Precision.Double, 256), new VectorLanes(Precision.Double, 512)] : [scalar];
        foreach (Kernel kernel in Kernels)
        {
            WriteDispatch(code, kernel, widths);
            foreach (Lanes lanes in widths)
            {
                Array.ForEach(Dimensions, dimension => WriteKernel(code, kernel, lanes, dimension));
            }
        }
    }

    private static void WriteDispatch(CodeWriter code, Kernel kernel, Lanes[] widths)
    {
        code.Line("[MethodImpl(MethodImplOptions.AggressiveInlining)]");
        using (code.Block($"public static uint {kernel.Name}(int width, int dimension, {kernel.Parameters}) => (width, dimension) switch", closing: "};"))
        {
            foreach (Lanes lanes in widths)
            {
                Array.ForEach(Dimensions, dimension => code.Line($"({lanes.Count}, {dimension}) => {kernel.NameAt(lanes, dimension)}({kernel.Arguments}),"));
            }

            code.Line("_ => 0,");
        }
    }

    private static void WriteKernel(CodeWriter code, Kernel kernel, Lanes lanes, int dimension)
    {
        code.Line("[MethodImpl(Jit.OptimiseAtOnce)]");
        using (code.Block($"private static uint {kernel.NameAt(lanes, dimension)}({kernel.Parameters})"))
        {
            var writer = new SolvedLanesWriter(lanes, dimension);
            Number jitter = writer.Let("jitterShare", lanes.Broadcast("jitter"));
            kernel.WriteBody(new Algebra(writer, dimension), new GivenCovariance((i, j) => Row(lanes, "covariance")[2 * dimension * i + j], dimension, jitter));
            writer.Return();
            writer.Print(code);
        }
    }

    /// <summary>The result is the line, then its squared distance.</summary>
    private static void WriteLine(Algebra half, GivenCovariance covariance)
    {
        Lanes lanes = half.Writer.Lanes;
        Number epsilon = half.Writer.Let("precision", lanes.Broadcast("epsilon"));
        (Vector x, Vector y, Number squaredDistance) = MostLikely.Correct(half, Row(lanes, "direction"), Row(lanes, "moment"), covariance, epsilon);
        for (int i = 0; i < half.Size; i++)
        {
            Store(half.Writer, x[i], i);
            Store(half.Writer, y[i], half.Size + i);
        }

        Store(half.Writer, squaredDistance, 2 * half.Size);
    }

    /// <summary>The result is the lower triangle, row after row.</summary>
    private static void WriteCovariance(Algebra half, GivenCovariance covariance)
    {
        Lanes lanes = half.Writer.Lanes;
        Entries projected = Projection.Covariance(half, Row(lanes, "direction"), Row(lanes, "moment"), covariance);
        for (int i = 0, place = 0; i < 2 * half.Size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                Store(half.Writer, projected(i, j)!, place++);
            }
        }
    }

    // Reading memory at each use costs less than keeping a number in a register, of which there are too few.
    private static Vector Row(Lanes lanes, string pointer) => new(i => lanes.Named(lanes.Load(pointer, $"{i * lanes.Count}")));

    private static void Store(FormulaWriter writer, Number value, int place) => writer.Write(writer.Lanes.Store(value, "result", $"{place * writer.Lanes.Count}"));

    private sealed record Kernel(string Name, string Parameters, Action<Algebra, GivenCovariance> WriteBody)
    {
        public string Arguments => Parameters.Replace("double* ", "").Replace("double ", "");

        public string NameAt(Lanes lanes, int dimension) => $"{Name}{dimension}X{lanes.Count}";
    }
}
