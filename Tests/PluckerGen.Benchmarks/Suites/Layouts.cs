namespace PluckerGen.Benchmarks.Suites;

/// <summary>A frame of <c>float</c> rays in each layout, in place.</summary>
public class Layouts : ISuite
{
    private readonly float[] map = Data.Random<float, float>(6 * Data.Frame);

    public int Count => Data.Frame;

    [Benchmark(Baseline = true)]
    public void Interleaved() => PluckerCorrection.CorrectInterleaved(map, 3);

    [Benchmark]
    public void Split() => PluckerCorrection.CorrectSplit(map.AsSpan(0, 3 * Data.Frame), map.AsSpan(3 * Data.Frame), 3);

    [Benchmark]
    public void ChannelsFirst() => PluckerCorrection.CorrectAlongAxis(map, [4, 6, 512, 640], 1);
}
