namespace PluckerGen.Benchmarks.Suites;

/// <summary>
/// The main geometry members on <c>Vector3</c>, each beside the textbook formula that a user would write by hand. Those work in
/// <c>float</c>, and have no answer for parallel or invalid lines.
/// </summary>
public partial class Geometry : ISuite
{
    private static readonly float[] Camera = [700, 3, 640, 900, 0, 720, 360, -500, 0, 0, 1, 20];
    private static readonly Matrix4x4 Pose = Matrix4x4.CreateFromYawPitchRoll(0.3f, 0.5f, 0.7f) * Matrix4x4.CreateTranslation(1, 2, 3);

    private readonly Vector3[] points = Data.Random<Vector3, float>(Data.InCache + 1), pointsOut = new Vector3[Data.InCache];
    private readonly Ray[] rays, raysOut = new Ray[Data.InCache];
    private readonly float[] numbersOut = new float[Data.InCache];

    public Geometry() => rays = [.. Data.Random<Vector3, float>(2 * Data.InCache + 2).Chunk(2).Reverse().Select(pair => Ray.FromPoints(pair[0], pair[1]))];

    public int Count => Data.InCache;

    [Benchmark]
    public void FromPoints()
    {
        for (int i = 0; i < raysOut.Length; i++)
        {
            raysOut[i] = Ray.FromPoints(points[i], points[i + 1]);
        }
    }

    [Benchmark]
    public void FromPointsByHand()
    {
        for (int i = 0; i < raysOut.Length; i++)
        {
            raysOut[i] = new Ray(points[i + 1] - points[i], Vector3.Cross(points[i], points[i + 1]));
        }
    }

    [Benchmark]
    public void DistanceToPoint()
    {
        for (int i = 0; i < numbersOut.Length; i++)
        {
            numbersOut[i] = rays[i].DistanceTo(points[i]);
        }
    }

    [Benchmark(Baseline = true)]
    public void DistanceToPointByHand()
    {
        for (int i = 0; i < numbersOut.Length; i++)
        {
            (Vector3 a, Vector3 b) = rays[i];
            numbersOut[i] = MathF.Sqrt((Vector3.Cross(points[i], a) - b).LengthSquared() / a.LengthSquared());
        }
    }

    [Benchmark]
    public void DistanceToLine()
    {
        for (int i = 0; i < numbersOut.Length; i++)
        {
            numbersOut[i] = rays[i].DistanceTo(rays[i + 1]);
        }
    }

    [Benchmark]
    public void DistanceToLineByHand()
    {
        for (int i = 0; i < numbersOut.Length; i++)
        {
            ((Vector3 a, Vector3 b), (Vector3 c, Vector3 d)) = (rays[i], rays[i + 1]);
            numbersOut[i] = MathF.Abs(Vector3.Dot(a, d) + Vector3.Dot(c, b)) / Vector3.Cross(a, c).Length();
        }
    }

    [Benchmark]
    public void IntersectPlane()
    {
        for (int i = 0; i < pointsOut.Length; i++)
        {
            rays[i].TryIntersectPlane(points[i], 2, out pointsOut[i]);
        }
    }

    [Benchmark]
    public void IntersectPlaneByHand()
    {
        for (int i = 0; i < pointsOut.Length; i++)
        {
            (Vector3 a, Vector3 b) = rays[i];
            pointsOut[i] = (Vector3.Cross(points[i], b) - 2 * a) / Vector3.Dot(points[i], a);
        }
    }

    [Benchmark]
    public void Transformed()
    {
        for (int i = 0; i < raysOut.Length; i++)
        {
            raysOut[i] = rays[i].Transformed(Pose);
        }
    }

    [Benchmark]
    public void TransformedByHand()
    {
        for (int i = 0; i < raysOut.Length; i++)
        {
            (Vector3 a, Vector3 b) = rays[i];
            Vector3 direction = Vector3.TransformNormal(a, Pose);
            raysOut[i] = new Ray(direction, Vector3.Cross(Vector3.Transform(Vector3.Cross(a, b) / a.LengthSquared(), Pose), direction));
        }
    }

    [Benchmark]
    public void Project()
    {
        for (int i = 0; i < pointsOut.Length; i++)
        {
            pointsOut[i] = rays[i].Project(Camera);
        }
    }

    [Benchmark]
    public void ProjectByHand()
    {
        Vector3 first = new(Camera.AsSpan(0)), second = new(Camera.AsSpan(4)), third = new(Camera.AsSpan(8)), offsets = new(Camera[3], Camera[7], Camera[11]);
        for (int i = 0; i < pointsOut.Length; i++)
        {
            (Vector3 a, Vector3 b) = rays[i];
            Vector3 image = Vector3.Cross(Apply(Vector3.Cross(a, b)) + a.LengthSquared() * offsets, Apply(a));
            pointsOut[i] = image / MathF.Sqrt(image.X * image.X + image.Y * image.Y);
        }

        Vector3 Apply(Vector3 v) => new(Vector3.Dot(first, v), Vector3.Dot(second, v), Vector3.Dot(third, v));
    }

    [Benchmark]
    public bool Intersect() => Ray.TryIntersect(rays.AsSpan(0, Count), out pointsOut[0]);

    [Benchmark]
    public bool IntersectByHand()
    {
        Vector3 x = default, y = default, z = default, right = default;
        foreach ((Vector3 a, Vector3 b) in rays.AsSpan(0, Count))
        {
            Vector3 scaled = a / a.LengthSquared();
            x += Vector3.UnitX - a.X * scaled;
            y += Vector3.UnitY - a.Y * scaled;
            z += Vector3.UnitZ - a.Z * scaled;
            right += Vector3.Cross(scaled, b);
        }

        bool isFound = Matrix4x4.Invert(new Matrix4x4(x.X, x.Y, x.Z, 0, y.X, y.Y, y.Z, 0, z.X, z.Y, z.Z, 0, 0, 0, 0, 1), out Matrix4x4 inverse);
        pointsOut[0] = Vector3.Transform(right, inverse);
        return isFound;
    }

    [Plucker(Geometry = true)]
    private readonly partial record struct Ray(Vector3 Direction, Vector3 Moment);
}
