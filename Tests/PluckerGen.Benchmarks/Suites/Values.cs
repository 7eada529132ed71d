namespace PluckerGen.Benchmarks.Suites;

/// <summary>Masked and badly scaled <c>float</c> lines, against clean ones.</summary>
public class Values : ISuite
{
    private readonly Single3[] clean = Data.Random<Single3, float>(Data.InCache), destination = new Single3[Data.InCache];
    private readonly Single3[] zeroMoments, zeroPixels, nanPixels, tiny, large, outOfRange;

    public Values()
    {
        var random = new Random(3);
        (zeroMoments, tiny, large, outOfRange) = (WithMoments(0), WithMoments(1e-12f), WithMoments(1e9f), WithMoments(1e12f));
        zeroPixels = [.. clean.Select(line => random.Next(10) < 3 ? default : line)];
        nanPixels = [.. clean.Select(line => random.Next(10) < 3 ? line with { Dx = float.NaN } : line)];
    }

    public int Count => Data.InCache;

    [Benchmark(Baseline = true)]
    public void Clean() => Single3.Correct(clean, destination);

    [Benchmark]
    public void ZeroMoments() => Single3.Correct(zeroMoments, destination);

    [Benchmark]
    public void ZeroPixels() => Single3.Correct(zeroPixels, destination);

    [Benchmark]
    public void NaNPixels() => Single3.Correct(nanPixels, destination);

    [Benchmark]
    public void TinyMoments() => Single3.Correct(tiny, destination);

    [Benchmark]
    public void LargeMoments() => Single3.Correct(large, destination);

    [Benchmark]
    public void MomentsOutOfRange() => Single3.Correct(outOfRange, destination);

    private Single3[] WithMoments(float scale) => [.. clean.Select(line => line with { Mx = scale * line.Mx, My = scale * line.My, Mz = scale * line.Mz })];
}
