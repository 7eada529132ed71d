namespace PluckerGen.Benchmarks.Suites;

/// <summary>Other struct shapes and masked data, against clean lines of six <c>float</c> fields.</summary>
public partial class Shapes : ISuite
{
    private readonly Single3[] clean = Data.Random<Single3, float>(Data.InCache), cleanOut = new Single3[Data.InCache];
    private readonly Ray[] rays = Data.Random<Ray, float>(Data.InCache), raysOut = new Ray[Data.InCache];
    private readonly Landmark[] landmarks, landmarksOut = new Landmark[Data.InCache];
    private readonly Single3[] zeroMoments, zeroPixels, nanPixels;

    public Shapes()
    {
        var random = new Random(3);
        landmarks = [.. rays.Select(ray => new Landmark { Name = "edge", Direction = ray.Direction, Moment = ray.Moment })];
        zeroMoments = [.. clean.Select(line => line with { Mx = 0, My = 0, Mz = 0 })];
        zeroPixels = [.. clean.Select(line => random.Next(10) < 3 ? default : line)];
        nanPixels = [.. clean.Select(line => random.Next(10) < 3 ? line with { Dx = float.NaN } : line)];
    }

    public int Count => Data.InCache;

    [Benchmark(Baseline = true)]
    public void Clean() => Single3.Correct(clean, cleanOut);

    [Benchmark]
    public void ZeroMoments() => Single3.Correct(zeroMoments, cleanOut);

    [Benchmark]
    public void ZeroPixels() => Single3.Correct(zeroPixels, cleanOut);

    [Benchmark]
    public void NaNPixels() => Single3.Correct(nanPixels, cleanOut);

    [Benchmark]
    public void TwoVector3() => Ray.Correct(rays, raysOut);

    [Benchmark]
    public void TwoVector3Single() => OneByOne.Correct<Ray, float>(rays, raysOut);

    [Benchmark]
    public void OtherState() => Landmark.Correct(landmarks, landmarksOut);

    [Benchmark]
    public void ZeroMomentsSingle() => OneByOne.Correct<Single3, float>(zeroMoments, cleanOut);

    [Plucker]
    private partial struct Ray : ILine<Ray, float>
    {
        public Vector3 Direction, Moment;
    }

    [Plucker]
    private partial struct Landmark
    {
        public string Name;
        [PluckerDirection] public Vector3 Direction;
        [PluckerMoment] public Vector3 Moment;
    }
}
