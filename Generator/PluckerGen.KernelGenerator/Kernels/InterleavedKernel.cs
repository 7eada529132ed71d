namespace PluckerGen.KernelGenerator;

/// <summary>Prints an unrolled kernel for lines stored one after another, with one line in each lane.</summary>
internal static class InterleavedKernel
{
    public static void Write(CodeWriter code, KernelFamily family, int dimension)
    {
        Lanes lanes = family.Lanes;
        var sheet = new UnrolledSheet(code, lanes, dimension, condition => code.Wrapped($"{lanes.ConditionType} ordinary = {condition};"));
        string scalar = lanes.Precision.Keyword;
        int step = 2 * dimension * lanes.Count;

        using (KernelFamily.OpenKernel(code, $"Progress Interleaved{dimension}(void* source, void* destination, int count, double weight)"))
        {
            code.Line($"{scalar}* from = ({scalar}*)source, to = ({scalar}*)destination;");
            Weight? weight = family.SplitWeight(sheet);
            RareLanes.WriteGroupLoop(code, lanes, $"from += {step}, to += {step}", () => WriteGroup(sheet, family.Method, dimension, weight));
        }
    }

    private static void WriteGroup(UnrolledSheet sheet, Method method, int dimension, Weight? weight)
    {
        (CodeWriter code, Lanes lanes) = (sheet.Code, sheet.Lanes);
        ITranspose transpose = lanes switch
        {
            VectorLanes { Bits: 512 } wide => new PermuteTranspose(code, wide, 2 * dimension),
            VectorLanes narrow => new TileTranspose(code, narrow, 2 * dimension),
            _ => new NoTranspose(code, lanes),
        };

        sheet.Note("One coordinate of every line in each of a and b.");
        Vector a = new(i => lanes.Named($"a{i}")), b = new(i => lanes.Named($"b{i}"));
        Number[] inputs = [.. sheet.Coordinates(a), .. sheet.Coordinates(b)];
        transpose.Load("from", inputs);

        (Vector x, Vector y) = Formula.Correct(method, sheet, a, b, weight);
        Number[] outputs = [.. sheet.Coordinates(sheet.Let("x", x)), .. sheet.Coordinates(sheet.Let("y", y))];

        using (RareLanes.OpenIfAnyTurnedDown(code, lanes))
        {
            RareLanes.Find(code, lanes, IsZero(sheet, "noDirection", a), IsZero(sheet, "noMoment", b));
            for (int i = 0; i < outputs.Length; i++)
            {
                sheet.Update(outputs[i], RareLanes.Ordinary(lanes).Choose(outputs[i], inputs[i]));
            }
        }

        sheet.Note("Back to one line after another.");
        transpose.Store("to", outputs);
    }

    private static Condition IsZero(UnrolledSheet sheet, string name, Vector half) =>
        sheet.Let(name, sheet.Coordinates(half).Select(coordinate => coordinate.IsZero).Aggregate((all, next) => all & next));
}
