namespace PluckerGen.Benchmarks.Suites;

/// <summary>The three methods, for n = 3 in cache.</summary>
public abstract class Methods<TLmpc, TBsLsvd, TBs, T> : ISuite
    where TLmpc : unmanaged, ILine<TLmpc, T>
    where TBsLsvd : unmanaged, ILine<TBsLsvd, T>
    where TBs : unmanaged, ILine<TBs, T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private readonly TLmpc[] lmpc = Data.Random<TLmpc, T>(Data.InCache), lmpcOut = new TLmpc[Data.InCache];
    private readonly TBsLsvd[] bsLsvd = Data.Random<TBsLsvd, T>(Data.InCache), bsLsvdOut = new TBsLsvd[Data.InCache];
    private readonly TBs[] bs = Data.Random<TBs, T>(Data.InCache), bsOut = new TBs[Data.InCache];

    public int Count => Data.InCache;

    [Benchmark(Baseline = true)]
    public void PublishedInCSharp() => Published.Correct3<T>(Data.Coordinates<TLmpc, T>(lmpc), Data.Coordinates<TLmpc, T>(lmpcOut));

    [Benchmark]
    public void LmpcSingle() => OneByOne.Correct<TLmpc, T>(lmpc, lmpcOut);

    [Benchmark]
    public void LmpcBatch() => TLmpc.Correct(lmpc, lmpcOut);

    [Benchmark]
    public void BsLsvdSingle() => OneByOne.Correct<TBsLsvd, T>(bsLsvd, bsLsvdOut);

    [Benchmark]
    public void BsLsvdBatch() => TBsLsvd.Correct(bsLsvd, bsLsvdOut);

    [Benchmark]
    public void BsSingle() => OneByOne.Correct<TBs, T>(bs, bsOut);

    [Benchmark]
    public void BsBatch() => TBs.Correct(bs, bsOut);

    [Benchmark]
    public void BsThroughMathNet() => MathNetBs.Correct3<T>(Data.Coordinates<TLmpc, T>(lmpc), Data.Coordinates<TLmpc, T>(lmpcOut));
}

public class MethodsInSingle : Methods<Single3, BsLsvdSingle3, BsSingle3, float>;

public class MethodsInDouble : Methods<Double3, BsLsvdDouble3, BsDouble3, double>;
