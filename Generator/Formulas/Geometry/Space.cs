using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas.Geometry;

/// <summary>A line in space, with Moment = p × Direction for each of its points p.</summary>
internal sealed record SpaceLine(Vector Direction, Vector Moment);

/// <summary>The function Normal·p + Offset: a plane, or a row of a matrix.</summary>
internal sealed record Plane(Vector Normal, Number Offset)
{
    /// <summary>The value at the homogeneous point (p, weight).</summary>
    public Number At(Vector p, Number weight) => Space.Dot(Normal, p) + Offset * weight;
}

/// <summary>The vector algebra that the geometry's formulas share.</summary>
internal static class Space
{
    /// <summary>2²⁷ + 1, with which Veltkamp's method cuts a <c>double</c> into two short ones.</summary>
    private const double Splitter = 134217729;

    public static Number[] Coordinates(params Vector[] vectors) => [.. vectors.SelectMany(v => new[] { v[0], v[1], v[2] })];

    public static Number Dot(Vector u, Vector v) => SummationOrder.Sum(Coordinates(new Vector(i => u[i] * v[i])));

    public static Vector Cross(Vector u, Vector v) => new(i => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);

    /// <summary>Names u × v, to within 2⁻⁷⁶·|u|·|v| beside its own rounding, so that nearly parallel vectors keep their digits.</summary>
    public static Vector AccurateCross(SpaceWriter writer, string name, Vector u, Vector v)
    {
        if (writer.HasExactProducts)
        {
            return writer.Let(name, Cross(u, v));
        }

        Number splitter = writer.Const("splitter", writer.Lanes.Constant(Splitter));
        Vector uHigh = writer.Let("uHigh", splitter * u - (splitter * u - u)), uLow = writer.Let("uLow", u - uHigh);
        Vector vHigh = writer.Let("vHigh", splitter * v - (splitter * v - v)), vLow = writer.Let("vLow", v - vHigh);
        return writer.Let(name, Cross(uHigh, vHigh) + (Cross(uHigh, vLow) + Cross(uLow, v)));
    }

    /// <summary>Whether a sine, given as the ratio of two squares, is at most 4ε, and so only rounding.</summary>
    public static Condition IsRounding(SpaceWriter writer, Number square, Number productOfSquares) =>
        square <= 16 * writer.Epsilon * writer.Epsilon * productOfSquares;

    /// <summary>Turns down input that the fast path cannot hold: see <see cref="FastRange.HoldsInput"/>.</summary>
    public static void RequireInput(SpaceWriter writer, Number[] squares, params Number[] others) =>
        writer.Guard("Zero directions, and numbers that are extreme or not finite, need more care.", range => range.HoldsInput(squares, others));
}
