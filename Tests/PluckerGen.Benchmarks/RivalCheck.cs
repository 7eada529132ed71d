namespace PluckerGen.Benchmarks;

/// <summary>A time means nothing unless the rival gives the same answer.</summary>
internal static class RivalCheck
{
    private delegate void Rival(ReadOnlySpan<double> source, Span<double> destination);

    public static void Run()
    {
        Double3[] lines = Data.Random<Double3, double>(100), expected = [.. lines.Select(line => line.Corrected())];
        Rival[] rivals = [Published.Correct3, (source, destination) => Published.Correct(source, destination, 3), MathNetBs.Correct3];
        foreach (Rival rival in Clang.IsAvailable ? [.. rivals, Clang.Correct3] : rivals)
        {
            double[] result = new double[6 * lines.Length];
            rival(Data.Coordinates<Double3, double>(lines), result);
            if (!result.Zip(Data.Coordinates<Double3, double>(expected).ToArray()).All(pair => Math.Abs(pair.First - pair.Second) < 1e-10))
            {
                throw new InvalidOperationException($"{rival.Method.DeclaringType} gives another answer.");
            }
        }
    }
}
