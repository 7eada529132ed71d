namespace PluckerGen.Numerics.Tests.Geometry;

/// <summary>A vector in space whose sums and products are exact, and whose quotients keep 400 bits.</summary>
public readonly record struct ExactVector(Exact X, Exact Y, Exact Z)
{
    public const int Bits = 400;

    public double Length => Exact.RootOfRatio(Dot(this), 1);

    public ExactVector Unit => this / Dot(this).Sqrt(Bits);

    public static ExactVector operator +(ExactVector u, ExactVector v) => new(u.X + v.X, u.Y + v.Y, u.Z + v.Z);

    public static ExactVector operator -(ExactVector u, ExactVector v) => new(u.X - v.X, u.Y - v.Y, u.Z - v.Z);

    public static ExactVector operator *(Exact factor, ExactVector v) => new(factor * v.X, factor * v.Y, factor * v.Z);

    public static ExactVector operator /(ExactVector v, Exact divisor) => new(v.X.Over(divisor, Bits), v.Y.Over(divisor, Bits), v.Z.Over(divisor, Bits));

    /// <summary>The x with rows[i]·x = right[i], by Cramer's rule.</summary>
    public static ExactVector Solve(ExactVector[] rows, ExactVector right) =>
        (right.X * rows[1].Cross(rows[2]) + right.Y * rows[2].Cross(rows[0]) + right.Z * rows[0].Cross(rows[1])) / rows[0].Dot(rows[1].Cross(rows[2]));

    public Exact Dot(ExactVector v) => X * v.X + Y * v.Y + Z * v.Z;

    public ExactVector Cross(ExactVector v) => new(Y * v.Z - Z * v.Y, Z * v.X - X * v.Z, X * v.Y - Y * v.X);

    public double SineTo(ExactVector v) => Exact.RootOfRatio(Cross(v).Dot(Cross(v)), Dot(this) * v.Dot(v));
}

/// <summary>A line as a point and a direction, so that the expected answers owe nothing to Plücker's formulas.</summary>
/// <param name="Point">A point on it.</param>
/// <param name="Direction">Its direction.</param>
/// <param name="Reach">|b| / |a| of the coordinates it came from: the size to which their rounding is relative.</param>
public readonly record struct ExactRay(ExactVector Point, ExactVector Direction, double Reach)
{
    public ExactVector Closest(ExactVector p) => Point + (p - Point).Dot(Direction) * Direction / Direction.Dot(Direction);

    public double DistanceTo(ExactVector p) => (Closest(p) - p).Length;

    /// <summary>The point of this line nearest to another, from the 2×2 normal equations.</summary>
    public ExactVector Closest(ExactRay other)
    {
        ExactVector u = Direction, v = other.Direction, w = other.Point - Point;
        return Point + (w.Dot(u) * v.Dot(v) - w.Dot(v) * u.Dot(v)) * u / (u.Dot(u) * v.Dot(v) - u.Dot(v) * u.Dot(v));
    }
}
