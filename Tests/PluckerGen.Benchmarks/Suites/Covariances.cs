namespace PluckerGen.Benchmarks.Suites;

/// <summary>Correction under covariances of rank 2n − 1, with noise of 0.3%, for n = 3 and 4 in cache.</summary>
public abstract class Covariances<TLine, T> : ISuite
    where TLine : unmanaged, ILine<TLine, T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int Lines = 1024;
    private const double Noise = 0.003;

    private readonly TLine[] source = Data.Random<TLine, T>(Lines), destination = new TLine[Lines];
    private readonly T[] covariances, corrected, distances = new T[Lines];
    private readonly int size, entries;

    protected Covariances()
    {
        TLine.Correct(source, source);
        Span<T> coordinates = Data.Coordinates<TLine, T>(source);
        size = coordinates.Length / Lines;
        entries = size * size;

        var random = new Random(7);
        covariances = new T[Lines * entries];
        corrected = new T[Lines * entries];
        for (int i = 0; i < Lines; i++)
        {
            AddNoise(random, coordinates.Slice(i * size, size), covariances.AsSpan(i * entries, entries));
        }
    }

    public int Count => Lines;

    [Benchmark(Baseline = true)]
    public void PublishedInCSharp()
    {
        if (size == 6)
        {
            Published.Correct3<T>(Data.Coordinates<TLine, T>(source), Data.Coordinates<TLine, T>(destination));
        }
        else
        {
            Published.Correct<T>(Data.Coordinates<TLine, T>(source), Data.Coordinates<TLine, T>(destination), size / 2);
        }
    }

    [Benchmark]
    public void OneByOne()
    {
        for (int i = 0; i < Lines; i++)
        {
            destination[i] = Corrected(source[i], covariances.AsSpan(i * entries, entries));
        }
    }

    [Benchmark]
    public int Batch() => CorrectCopy([], []);

    [Benchmark]
    public int BatchWithOutputs() => CorrectCopy(corrected, distances);

    protected abstract TLine Corrected(in TLine line, ReadOnlySpan<T> covariance);

    protected abstract int Correct(Span<TLine> lines, ReadOnlySpan<T> covariances, Span<T> corrected, Span<T> distances);

    /// <summary>Moves a valid line along 2n − 1 random axes, and gives the covariance of that.</summary>
    private static void AddNoise(Random random, Span<T> line, Span<T> covariance)
    {
        int size = line.Length;
        double[][] axes = [.. Enumerable.Range(0, size - 1).Select(k => Enumerable.Range(0, size).Select(i => Noise * (random.NextDouble() - 0.5 + (i == k ? 1 : 0))).ToArray())];
        double[] steps = [.. axes.Select(_ => Math.Sqrt(12) * (random.NextDouble() - 0.5))];
        for (int i = 0; i < size; i++)
        {
            line[i] += T.CreateTruncating(axes.Zip(steps, (axis, step) => step * axis[i]).Sum());
            for (int j = 0; j < size; j++)
            {
                covariance[i * size + j] = T.CreateTruncating(axes.Sum(axis => axis[i] * axis[j]));
            }
        }
    }

    // A batch works in place, and a line that is already valid would be no test.
    private int CorrectCopy(Span<T> correctedCovariances, Span<T> squaredDistances)
    {
        source.CopyTo(destination, 0);
        return Correct(destination, covariances, correctedCovariances, squaredDistances);
    }
}

public class CovariancesInSingle3 : Covariances<Single3, float>
{
    protected override Single3 Corrected(in Single3 line, ReadOnlySpan<float> covariance) => line.Corrected(covariance);

    protected override int Correct(Span<Single3> lines, ReadOnlySpan<float> covariances, Span<float> corrected, Span<float> distances) =>
        Single3.CorrectWithCovariances(lines, covariances, corrected, distances);
}

public class CovariancesInSingle4 : Covariances<Single4, float>
{
    protected override Single4 Corrected(in Single4 line, ReadOnlySpan<float> covariance) => line.Corrected(covariance);

    protected override int Correct(Span<Single4> lines, ReadOnlySpan<float> covariances, Span<float> corrected, Span<float> distances) =>
        Single4.CorrectWithCovariances(lines, covariances, corrected, distances);
}

public class CovariancesInDouble3 : Covariances<Double3, double>
{
    protected override Double3 Corrected(in Double3 line, ReadOnlySpan<double> covariance) => line.Corrected(covariance);

    protected override int Correct(Span<Double3> lines, ReadOnlySpan<double> covariances, Span<double> corrected, Span<double> distances) =>
        Double3.CorrectWithCovariances(lines, covariances, corrected, distances);
}

public class CovariancesInDouble4 : Covariances<Double4, double>
{
    protected override Double4 Corrected(in Double4 line, ReadOnlySpan<double> covariance) => line.Corrected(covariance);

    protected override int Correct(Span<Double4> lines, ReadOnlySpan<double> covariances, Span<double> corrected, Span<double> distances) =>
        Double4.CorrectWithCovariances(lines, covariances, corrected, distances);
}
