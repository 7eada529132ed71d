namespace PluckerGen.Benchmarks.Suites;

/// <summary>Other struct shapes, in place, against six <c>float</c> fields.</summary>
public partial class Shapes : ISuite
{
    private readonly Single3[] packed = Data.Random<Single3, float>(Data.InCache);
    private readonly MomentFirstRay[] momentFirst = Data.Random<MomentFirstRay, float>(Data.InCache);
    private readonly NumberedRay[] numbered;
    private readonly NamedRay[] named;

    public Shapes()
    {
        numbered = [.. momentFirst.Select((ray, id) => new NumberedRay(id, ray.Direction, ray.Moment))];
        named = [.. momentFirst.Select(ray => new NamedRay(ray.Direction, "edge", ray.Moment))];
    }

    public int Count => Data.InCache;

    [Benchmark(Baseline = true)]
    public void Packed() => Single3.Correct(packed);

    [Benchmark]
    public void MomentFirst() => MomentFirstRay.Correct(momentFirst);

    [Benchmark]
    public void WithAnInt() => NumberedRay.Correct(numbered);

    [Benchmark]
    public void WithAString() => NamedRay.Correct(named);

    [Plucker]
    private readonly partial record struct MomentFirstRay([PluckerMoment] Vector3 Moment, [PluckerDirection] Vector3 Direction);

    [Plucker]
    private readonly partial record struct NumberedRay(int Id, [PluckerDirection] Vector3 Direction, [PluckerMoment] Vector3 Moment);

    [Plucker]
    private readonly partial record struct NamedRay([PluckerDirection] Vector3 Direction, string Name, [PluckerMoment] Vector3 Moment);
}
