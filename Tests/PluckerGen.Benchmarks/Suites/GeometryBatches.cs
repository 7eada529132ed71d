namespace PluckerGen.Benchmarks.Suites;

/// <summary>
/// Many lines against one point, line or pose: the batch, the same with 30% of the lines zero or NaN, the single calls, and a
/// <c>float</c> loop by hand. That loop has no answer for parallel or invalid lines, and its transform holds for rigid moves only.
/// </summary>
public partial class GeometryBatches : ISuite
{
    private static readonly Matrix4x4 Pose = Matrix4x4.CreateFromYawPitchRoll(0.3f, 0.5f, 0.7f) * Matrix4x4.CreateTranslation(1, 2, 3);
    private static readonly Ray NotALine = new(new Vector3(float.NaN), new Vector3(float.NaN));

    private readonly Vector3 point = new(1, 2, 3);
    private readonly Ray other = Ray.FromPoints(new(1, 2, 3), new(0.5f, -1, 0));
    private readonly Ray[] rays, masked, moved = new Ray[Data.InCache];
    private readonly float[] distances = new float[Data.InCache];

    public GeometryBatches()
    {
        var random = new Random(1);
        rays = [.. Data.Random<Vector3, float>(2 * Data.InCache).Chunk(2).Select(pair => Ray.FromPoints(pair[0], pair[1]))];
        masked = [.. rays.Select(ray => random.NextDouble() switch { < 0.15 => default, < 0.3 => NotALine, _ => ray })];
    }

    public int Count => Data.InCache;

    [Benchmark]
    public void ToPoint() => Ray.DistancesTo(rays, point, distances);

    [Benchmark]
    public void ToPointMasked() => Ray.DistancesTo(masked, point, distances);

    [Benchmark]
    public void ToPointInFours()
    {
        for (int i = 0; i < rays.Length; i += 4)
        {
            Ray.DistancesTo(rays.AsSpan(i, 4), point, distances.AsSpan(i));
        }
    }

    [Benchmark]
    public void ToPointOneByOne()
    {
        for (int i = 0; i < rays.Length; i++)
        {
            distances[i] = rays[i].DistanceTo(point);
        }
    }

    [Benchmark(Baseline = true)]
    public void ToPointByHand()
    {
        Vector3 p = point;
        for (int i = 0; i < rays.Length; i++)
        {
            (Vector3 a, Vector3 b) = rays[i];
            distances[i] = MathF.Sqrt((b - Vector3.Cross(p, a)).LengthSquared() / a.LengthSquared());
        }
    }

    [Benchmark]
    public void ToLine() => Ray.DistancesTo(rays, other, distances);

    [Benchmark]
    public void ToLineMasked() => Ray.DistancesTo(masked, other, distances);

    [Benchmark]
    public void ToLineOneByOne()
    {
        for (int i = 0; i < rays.Length; i++)
        {
            distances[i] = rays[i].DistanceTo(other);
        }
    }

    [Benchmark]
    public void ToLineByHand()
    {
        (Vector3 c, Vector3 d) = other;
        for (int i = 0; i < rays.Length; i++)
        {
            (Vector3 a, Vector3 b) = rays[i];
            distances[i] = MathF.Abs(Vector3.Dot(a, d) + Vector3.Dot(b, c)) / Vector3.Cross(a, c).Length();
        }
    }

    [Benchmark]
    public void Transform() => Ray.TransformAll(rays, moved, Pose);

    [Benchmark]
    public void TransformMasked() => Ray.TransformAll(masked, moved, Pose);

    [Benchmark]
    public void TransformOneByOne()
    {
        for (int i = 0; i < rays.Length; i++)
        {
            moved[i] = rays[i].Transformed(Pose);
        }
    }

    [Benchmark]
    public void TransformByHand()
    {
        for (int i = 0; i < rays.Length; i++)
        {
            (Vector3 a, Vector3 b) = rays[i];
            Vector3 direction = Vector3.TransformNormal(a, Pose);
            moved[i] = new Ray(direction, Vector3.TransformNormal(b, Pose) + Vector3.Cross(Pose.Translation, direction));
        }
    }

    [Plucker(Geometry = true)]
    private readonly partial record struct Ray(Vector3 Direction, Vector3 Moment);
}
