namespace PluckerGen.Benchmarks.Suites;

/// <summary>Short batches, and lines through the origin, against single calls on clean <c>float</c> lines.</summary>
public class FewLines : ISuite
{
    private readonly Single3[] clean = Data.Random<Single3, float>(Data.InCache), destination = new Single3[Data.InCache];
    private readonly Single3[] zeroMoments;

    public FewLines() => zeroMoments = [.. clean.Select(line => line with { Mx = 0, My = 0, Mz = 0 })];

    public int Count => Data.InCache;

    [Benchmark(Baseline = true)]
    public void SingleCalls() => OneByOne.Correct<Single3, float>(clean, destination);

    [Benchmark]
    public void ZeroMoments() => OneByOne.Correct<Single3, float>(zeroMoments, destination);

    [Benchmark]
    public void BatchesOf1() => InBatchesOf(1);

    [Benchmark]
    public void BatchesOf4() => InBatchesOf(4);

    [Benchmark]
    public void BatchesOf9() => InBatchesOf(9);

    [Benchmark]
    public void BatchesOf17() => InBatchesOf(17);

    [Benchmark]
    public int IsValid() => CountValid(clean);

    [Benchmark]
    public int IsValidWithZeroMoments() => CountValid(zeroMoments);

    private static int CountValid(Single3[] lines)
    {
        int valid = 0;
        for (int i = 0; i < lines.Length; i++)
        {
            valid += lines[i].IsValid() ? 1 : 0;
        }

        return valid;
    }

    private void InBatchesOf(int length)
    {
        for (int i = 0; i + length <= clean.Length; i += length)
        {
            Single3.Correct(clean.AsSpan(i, length), destination.AsSpan(i, length));
        }
    }
}
