using System.Runtime.CompilerServices;

namespace PluckerGen.Benchmarks.Suites;

/// <summary>Other dimensions, each with as many coordinates as 4,096 lines in three.</summary>
[GenericTypeArguments(typeof(Single2), typeof(float))]
[GenericTypeArguments(typeof(Single4), typeof(float))]
[GenericTypeArguments(typeof(Single7), typeof(float))]
[GenericTypeArguments(typeof(Single16), typeof(float))]
[GenericTypeArguments(typeof(Single64), typeof(float))]
[GenericTypeArguments(typeof(Single1024), typeof(float))]
[GenericTypeArguments(typeof(Double2), typeof(double))]
[GenericTypeArguments(typeof(Double4), typeof(double))]
[GenericTypeArguments(typeof(Double7), typeof(double))]
[GenericTypeArguments(typeof(Double16), typeof(double))]
[GenericTypeArguments(typeof(Double64), typeof(double))]
[GenericTypeArguments(typeof(Double1024), typeof(double))]
public class Dimensions<TLine, T> : ISuite
    where TLine : unmanaged, ILine<TLine, T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private readonly int dimension = Unsafe.SizeOf<TLine>() / Unsafe.SizeOf<T>() / 2;
    private TLine[] source, destination;

    public int Count => 3 * Data.InCache / dimension;

    [GlobalSetup]
    public void Setup() => (source, destination) = (Data.Random<TLine, T>(Count), new TLine[Count]);

    [Benchmark(Baseline = true)]
    public void PublishedInCSharp() => Published.Correct<T>(Data.Coordinates<TLine, T>(source), Data.Coordinates<TLine, T>(destination), dimension);

    [Benchmark]
    public void Single() => OneByOne.Correct<TLine, T>(source, destination);

    [Benchmark]
    public void Batch() => TLine.Correct(source, destination);
}
