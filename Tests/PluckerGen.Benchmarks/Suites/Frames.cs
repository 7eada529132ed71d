namespace PluckerGen.Benchmarks.Suites;

/// <summary>LMPC for n = 3, in cache, on one frame and on ten.</summary>
[GenericTypeArguments(typeof(Single3), typeof(float))]
[GenericTypeArguments(typeof(Double3), typeof(double))]
public class Frames<TLine, T> : ISuite
    where TLine : unmanaged, ILine<TLine, T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private TLine[] source, destination;

    [Params(Data.InCache, Data.Frame, 10 * Data.Frame)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        source = Data.Random<TLine, T>(Count);
        destination = [.. source];
    }

    [GlobalCleanup]
    public void Cleanup() => source = destination = null;

    [Benchmark(Baseline = true)]
    public void PublishedInCSharp() => Published.Correct3<T>(Data.Coordinates<TLine, T>(source), Data.Coordinates<TLine, T>(destination));

    [Benchmark]
    public void PublishedInC() => Clang.Correct3<T>(Data.Coordinates<TLine, T>(source), Data.Coordinates<TLine, T>(destination));

    [Benchmark]
    public void Batch() => TLine.Correct(source, destination);

    [Benchmark]
    public void Copy() => source.AsSpan().CopyTo(destination);

    [Benchmark]
    public void Single() => OneByOne.Correct<TLine, T>(source, destination);

    [Benchmark]
    public void Weighted() => TLine.Correct(source, destination, T.CreateTruncating(0.3));

    // The rest work in place. From the second call on their lines are valid, which takes the same instructions.
    [Benchmark]
    public void InPlace() => TLine.Correct(destination);

    [Benchmark]
    public void Parallel() => TLine.CorrectParallel(destination);

    [Benchmark]
    public void Planar()
    {
        if (typeof(T) == typeof(float))
        {
            PluckerCorrection.CorrectPlanar(Data.Coordinates<TLine, float>(destination), 3);
        }
        else
        {
            PluckerCorrection.CorrectPlanar(Data.Coordinates<TLine, double>(destination), 3);
        }
    }
}
