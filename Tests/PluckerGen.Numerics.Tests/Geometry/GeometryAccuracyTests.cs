using System.Numerics;
using Xunit.Abstractions;

namespace PluckerGen.Numerics.Tests.Geometry;

/// <summary>Each member against exact arithmetic, at any scale of the lines and of the scene.</summary>
public abstract class GeometryAccuracyTests<TLine, T>(ITestOutputHelper output) : Scene<TLine, T>
    where TLine : struct, ISpaceLine<TLine, T>
    where T : struct, IFloatingPointIeee754<T>
{
    private const double Bound = 8;
    private const int Cases = 500;

    private readonly SortedDictionary<string, double> worst = [];

    [Fact]
    public void LinesPassThroughTheirPoints() => ForEachUnit(unit =>
    {
        ExactVector p = AnyVector(unit);
        ExactVector q = Read(Round(Random.Next(4) switch
        {
            0 => -0.37 * p,
            1 => p + AnyVector(unit * 1e3 * Epsilon),
            2 => AnyVector(unit * 1e6),
            _ => AnyVector(unit),
        }));
        (p, q) = Random.Next(2) == 0 ? (p, q) : (q, p);
        TLine joined = TLine.FromPoints(Round(p), Round(q));
        Assert.Equal(Read(Round(q - p)), Read(joined).Direction, (u, v) => (u - v).Length <= Epsilon * u.Length);
        Holds("FromPoints", joined, q - p, p, p.Length);
        Holds("FromPoints", joined, q - p, q, q.Length);

        ExactVector direction = Near(p);
        TLine line = TLine.FromPointAndDirection(Round(p), Round(direction));
        Assert.Equal(0, (Read(line).Direction - direction).Length);
        Holds("FromPointAndDirection", line, direction, p, p.Length);
    });

    [Fact]
    public void PlanesMeetInTheirLine() => ForEachUnit(unit =>
    {
        ExactVector m = AnyVector(AnyScale(Decades)), n = Near(m), p = AnyVector(unit);
        T mOffset = Round(-m.Dot(p).Rounded()), nOffset = Round(-n.Dot(p).Rounded());
        ExactVector point = ExactVector.Solve([m, n, m.Cross(n)], new(-Widen(mOffset), -Widen(nOffset), 0));
        Holds("FromPlanes", TLine.FromPlanes(Round(m), mOffset, Round(n), nOffset), m.Cross(n), point, point.Length / m.SineTo(n));
    });

    [Fact]
    public void APointHasItsClosestPointAndDistance() => ForEachUnit(unit =>
    {
        TLine line = AnyLine(unit);
        ExactRay ray = Read(line);
        ExactVector p = Read(Round(Random.Next(2) == 0 ? AnyVector(unit) : ray.Closest(AnyVector(1e6 * unit)) + AnyVector(unit)));
        Within("ClosestPoint", (Read(line.ClosestPoint(Round(p))) - ray.Closest(p)).Length, ray.Reach + p.Length);
        Within("DistanceTo(point)", Widen(line.DistanceTo(Round(p))) - ray.DistanceTo(p), ray.Reach + p.Length);
    });

    [Fact]
    public void TwoLinesHaveTheirMeasuresHoweverNearlyParallel() => ForEachUnit(unit =>
    {
        TLine line = AnyLine(unit), other = AnyLine(unit, Near(Read(line).Direction));
        ExactRay first = Read(line), second = Read(other);
        ExactVector a = first.Direction, c = second.Direction, x = first.Closest(second), y = second.Closest(x);
        double size = first.Reach + second.Reach, sine = a.SineTo(c), angle = Math.Atan2(sine, a.Unit.Dot(c.Unit).Rounded());

        var (onThis, onOther) = line.ClosestPoints(other);
        Within("ClosestPoints", Math.Max((Read(onThis) - x).Length, (Read(onOther) - y).Length), size / sine);
        Within("ClosestPoints, apart", (Read(onThis) - Read(onOther)).Length - (x - y).Length, size + Read(onThis).Length);
        Within("DistanceTo(line)", Widen(line.DistanceTo(other)) - (x - y).Length, size);
        Within("AngleTo", Widen(line.AngleTo(other)) - angle, angle);

        double productSize = a.Length * c.Length * size;
        if (T.IsNormal(Round(productSize * 10)) && T.IsNormal(Round(productSize)))
        {
            Within("ReciprocalProduct", Widen(line.ReciprocalProduct(other)) - (first.Point - second.Point).Dot(a.Cross(c)).Rounded(), productSize);
        }
    });

    [Fact]
    public void APlaneIsMetAtAnyAngle() => ForEachUnit(unit =>
    {
        TLine line = AnyLine(unit);
        ExactRay ray = Read(line);
        ExactVector u = ray.Direction.Unit, n = Read(Round(AnyScale(Decades) * (u.Cross(AnyVector(1)).Unit + Math.Pow(20 * Epsilon, Random.NextDouble()) * u)));
        T offset = Round(-n.Dot(AnyVector(unit)).Rounded());
        ExactVector hit = ray.Point - (n.Dot(ray.Point) + Widen(offset)) * u / n.Dot(u);

        Assert.True(line.TryIntersectPlane(Round(n), offset, out var point));
        Within("TryIntersectPlane", (Read(point) - hit).Length, (ray.Reach + hit.Length) / n.Unit.Dot(u).Rounded());
        Within("TryIntersectPlane, off the line", ray.DistanceTo(Read(point)), ray.Reach + hit.Length);
    });

    [Fact]
    public void ABundleHasItsNearestPointHoweverNarrow() => ForEachUnit(unit =>
    {
        ExactVector axis = AnyVector(1).Unit, centre = AnyVector(unit);
        double spread = Math.Pow(1e3 * Epsilon, Random.NextDouble());
        TLine[] lines = [.. Enumerable.Range(0, Random.Next(2, 6)).Select(_ => Through(centre + AnyVector(spread * unit), AnyScale(Decades) * (axis + AnyVector(spread))))];
        ExactRay[] rays = [.. lines.Select(Read)];

        // The gradient of the sum of squares is Σ (x − Closest(x)), an affine function.
        ExactVector Gradient(ExactVector x) => rays.Aggregate(default(ExactVector), (sum, ray) => sum + (x - ray.Closest(x)));
        ExactVector atOrigin = Gradient(default);
        ExactVector[] units = [new(unit, 0, 0), new(0, unit, 0), new(0, 0, unit)];
        ExactVector nearest = ExactVector.Solve([.. units.Select(e => Gradient(e) - atOrigin)], -unit * atOrigin);
        double sine = rays.Max(ray => ray.Direction.SineTo(rays[0].Direction)), miss = rays.Max(ray => ray.DistanceTo(nearest));

        Assert.True(TLine.TryIntersect(lines, out var point));
        Within("TryIntersect", (Read(point) - nearest).Length, (rays.Max(ray => ray.Reach) + nearest.Length + miss / sine) / sine);
    });

    [Fact]
    public void ATransformedLineHoldsTheImagesOfItsPoints() => ForEachUnit(unit =>
    {
        TLine line = AnyLine(unit);
        ExactRay ray = Read(line);
        bool isProjective = Random.Next(2) == 0;
        double scale = isProjective ? AnyScale(Decades) * (Random.Next(2) * 2 - 1) : 1;
        double Entry(int row, int column) => (row == column ? 1 : (row == 3 ? 0.02 : 0.3) * Between()) * (column == 3 ? unit : 1) / (row == 3 ? unit : 1);
        T[] matrix = Numbers([.. Enumerable.Range(0, isProjective ? 16 : 12).Select(k => scale * Entry(k / 4, k % 4))]);
        ExactVector Moved(ExactVector p) => Apply(matrix, p) / (isProjective ? Row(matrix, 3, p) : 1);

        ExactVector from = Moved(ray.Point), to = Moved(ray.Point + unit * ray.Direction.Unit);
        Holds("Transformed", line.Transformed(matrix), to - from, from, ray.Reach + unit);
    });

    [Fact]
    public void APixelsRayRunsFromTheCentreToTheFront() => ForEachUnit(unit =>
    {
        T[] camera = AnyCamera(AnyVector(unit));
        ExactVector[] rows = [Read(camera, 0), Read(camera, 4), Read(camera, 8)];
        T x = Round(1280 * Random.NextDouble()), y = Round(720 * Random.NextDouble());
        ExactVector centre = ExactVector.Solve(rows, -1 * Apply(camera, default));

        TLine ray = TLine.FromPixel(camera, x, y);
        Holds("FromPixel", ray, ExactVector.Solve(rows, new(Widen(x), Widen(y), 1)), centre, centre.Length);
        Within("FromPixel, length", Read(ray).Direction.Length - 1, 1);
    });

    [Fact]
    public void AnImageLineMeasuresPixels() => ForEachUnit(unit =>
    {
        T[] camera = AnyCamera(AnyVector(unit));
        TLine line = AnyLine(unit);
        ExactRay ray = Read(line);
        ExactVector p = Apply(camera, ray.Point), q = Apply(camera, ray.Point + ray.Direction), joined = p.Cross(q);
        ExactVector wanted = joined / (joined.X * joined.X + joined.Y * joined.Y).Sqrt(ExactVector.Bits);

        // The image swings as the line nears the camera's centre, or its principal plane.
        ExactVector centre = ExactVector.Solve([Read(camera, 0), Read(camera, 4), Read(camera, 8)], -1 * Apply(camera, default));
        double swing = (ray.Reach + centre.Length) / ray.DistanceTo(centre) * (1 + wanted.Length / 700);
        ExactVector error = Read(line.Project(camera)) - wanted;
        Within("Project", (error with { Z = error.Z * (1 / (700 + wanted.Length)) }).Length, swing);
    });

    private void ForEachUnit(Action<double> check)
    {
        for (int i = 0; i < Cases; i++)
        {
            check(AnyScale(Decades));
        }

        foreach ((string member, double error) in worst)
        {
            output.WriteLine($"{typeof(T).Name} {member}: {error:F2} ε");
        }

        Assert.All(worst, entry => Assert.InRange(entry.Value, 0, Bound));
    }

    private void Within(string member, double error, double size) =>
        worst[member] = Math.Max(worst.GetValueOrDefault(member), error == 0 ? 0 : Math.Abs(error) / size / Epsilon);

    private void Holds(string member, TLine line, ExactVector direction, ExactVector point, double size)
    {
        Assert.True(line.IsValid(), $"{member} gave the invalid {line}.");
        Within(member + ", direction", (Read(line).Direction.Unit - direction.Unit).Length, 1);
        Within(member, Read(line).DistanceTo(point), size);
    }
}

public sealed class SingleGeometryAccuracyTests(ITestOutputHelper output) : GeometryAccuracyTests<SingleLine, float>(output);

public sealed class DoubleGeometryAccuracyTests(ITestOutputHelper output) : GeometryAccuracyTests<DoubleLine, double>(output);
