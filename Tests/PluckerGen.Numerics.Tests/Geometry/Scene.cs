using System.Numerics;

namespace PluckerGen.Numerics.Tests.Geometry;

/// <summary>Seeded input as people hold it, rounded to the line's scalar, and its exact reading.</summary>
public abstract class Scene<TLine, T>
    where TLine : struct, ISpaceLine<TLine, T>
    where T : struct, IFloatingPointIeee754<T>
{
    protected static readonly bool IsSingle = typeof(T) == typeof(float);
    protected static readonly double Epsilon = Math.ScaleB(1, IsSingle ? -23 : -52);

    /// <summary>The largest power of ten that a scale or a unit takes. Their product stays finite.</summary>
    protected static readonly double Decades = IsSingle ? 12 : 140;

    protected Random Random { get; } = new(13);

    protected static T Round(double value) => T.CreateTruncating(value);

    protected static double Widen(T value) => double.CreateTruncating(value);

    protected static (T X, T Y, T Z) Round(ExactVector v) => V(v.X.Rounded(), v.Y.Rounded(), v.Z.Rounded());

    protected static (T X, T Y, T Z) V(double x, double y, double z) => (Round(x), Round(y), Round(z));

    protected static T[] Numbers(params double[] values) => [.. values.Select(Round)];

    protected static ExactVector Read((T X, T Y, T Z) v) => new(Widen(v.X), Widen(v.Y), Widen(v.Z));

    protected static ExactVector Read(T[] numbers, int first) => Read((numbers[first], numbers[first + 1], numbers[first + 2]));

    /// <summary>The point comes from solving p × a = b and p·a = 0 in the least squares sense.</summary>
    protected static ExactRay Read(TLine line)
    {
        ExactVector a = Read(line.Coordinates, 0), b = Read(line.Coordinates, 3);
        return new ExactRay(a.Cross(b) / a.Dot(a), a, Exact.RootOfRatio(b.Dot(b), a.Dot(a)));
    }

    protected static TLine Line(ExactVector a, ExactVector b) => TLine.Create([.. new[] { Round(a), Round(b) }.SelectMany(v => new[] { v.X, v.Y, v.Z })]);

    protected static TLine Through(ExactVector point, ExactVector direction) => Line(direction, point.Cross(direction));

    /// <summary>The first three rows of a matrix, applied to a point.</summary>
    protected static ExactVector Apply(T[] matrix, ExactVector p) => new(Row(matrix, 0, p), Row(matrix, 1, p), Row(matrix, 2, p));

    protected static Exact Row(T[] matrix, int row, ExactVector p) => Read(matrix, 4 * row).Dot(p) + Widen(matrix[4 * row + 3]);

    /// <summary>1 half of the time, for the fast path, and otherwise any power of ten in the range.</summary>
    protected double AnyScale(double decades) => Random.Next(2) == 0 ? 1 : Math.Pow(10, decades * Between());

    protected double Between() => 2 * Random.NextDouble() - 1;

    protected ExactVector AnyVector(double size) => Read(V(size * Between(), size * Between(), size * Between()));

    /// <summary>A direction at any scale, whose angle from this one or its opposite is anything down to 20ε.</summary>
    protected ExactVector Near(ExactVector direction)
    {
        double angle = Random.Next(2) == 0 ? 2 * Random.NextDouble() + 0.01 : Math.Pow(20 * Epsilon, Random.NextDouble());
        return Read(Round(AnyScale(Decades) * (Random.Next(2) * 2 - 1) * (direction.Unit + angle * direction.Cross(AnyVector(1)).Unit)));
    }

    /// <summary>A line within the scene. Some pass through the origin, and some are invalid.</summary>
    protected TLine AnyLine(double unit, ExactVector direction) => Random.Next(8) switch
    {
        0 => Line(direction, default),
        1 => Line(direction, AnyVector(unit * direction.Length)),
        _ => Through(AnyVector(unit), direction),
    };

    protected TLine AnyLine(double unit) => AnyLine(unit, AnyVector(AnyScale(Decades)));

    /// <summary>K·[R | −R·centre], at any scale and sign, with skew and with fx far from fy.</summary>
    protected T[] AnyCamera(ExactVector centre)
    {
        ExactVector x = AnyVector(1).Unit, y = x.Cross(AnyVector(1)).Unit, z = x.Cross(y);
        Exact scale = AnyScale(Decades) * (Random.Next(2) * 2 - 1);
        ExactVector[] rows = [700 * x + 3 * y + 640 * z, 1100 * y + 360 * z, z];
        return Numbers([.. rows.Select(row => scale * row).SelectMany(row => new[] { row.X, row.Y, row.Z, 0 - row.Dot(centre) }).Select(entry => entry.Rounded())]);
    }
}
