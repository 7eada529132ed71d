using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Formulas.Geometry.Space;
using static PluckerGen.Generator.Printing.Number;

namespace PluckerGen.Generator.Formulas.Geometry;

/// <summary>One line (a, b) against another (c, d).</summary>
internal static class TwoLines
{
    /// <summary>Above this squared sine, what <see cref="AccurateCross"/> loses is below its rounding.</summary>
    private const double SmallestAccurateSineSquared = 1e-14;

    public static Number[] ClosestPoints(SpaceWriter writer, SpaceLine first, SpaceLine second)
    {
        Vector a = first.Direction, c = second.Direction;
        (Number aa, Number cc) = RequireLines(writer, first, second);
        (Vector n, Number nn, Condition areParallel) = CommonNormal(writer, a, c, aa * cc);
        (Vector p, Vector q, Vector w) = Feet(writer, first, aa, second, cc);

        writer.Note("Go along this line to the plane of the other line and n. Parallel lines stay at p.");
        Vector m = writer.Let("m", Cross(c, n));
        Number s = writer.Let("s", areParallel.Choose(writer.Lanes.Constant(0), Dot(w, m) / nn));
        Vector x = writer.Let("x", p + s * a);

        writer.Note("The other line's point nearest to that.");
        Number t = writer.Let("t", Dot(x, c) / cc);
        return Coordinates(x, writer.Let("y", q + t * c));
    }

    // The reciprocal product over |n| is shorter, but its error grows as the lines become parallel.
    public static Number Distance(SpaceWriter writer, SpaceLine first, SpaceLine second)
    {
        (Number aa, Number cc) = RequireLines(writer, first, second);
        (Vector n, Number nn, Condition areParallel) = CommonNormal(writer, first.Direction, second.Direction, aa * cc);
        (_, _, Vector w) = Feet(writer, first, aa, second, cc);
        writer.EndStage();

        writer.Note("The part of w along n, or all of it between parallel lines.");
        Number across = writer.Dot("across", w, n);
        return Sqrt(writer.Let("square", areParallel.Choose(Dot(w, w), across * (across / nn))));
    }

    public static Number Angle(SpaceWriter writer, SpaceLine first, SpaceLine second)
    {
        Vector a = first.Direction, c = second.Direction;
        (Number aa, Number cc) = RequireLines(writer, first, second);

        writer.Note("The sine and the cosine together, since each alone loses digits at some angle.");
        Vector n = AccurateCross(writer, "n", a, c);
        Number nn = writer.Dot("nn", n, n);
        RequireAccurate(writer, nn, aa * cc, unless: n[0].IsZero & n[1].IsZero & n[2].IsZero);
        return writer.Atan2(Sqrt(nn), Dot(a, c));
    }

    public static Number ReciprocalProduct(SpaceWriter writer, SpaceLine first, SpaceLine second)
    {
        ((Vector a, Vector b), (Vector c, Vector d)) = (first, second);
        (Number aa, Number cc) = RequireLines(writer, first, second);

        writer.Note("An invalid line's moment has a part along its direction, which does not count.");
        Number excess = writer.Let("excess", Dot(a, b) / aa + Dot(c, d) / cc);
        return Dot(a, d) + Dot(c, b) - excess * Dot(a, c);
    }

    private static (Number AA, Number CC) RequireLines(SpaceWriter writer, SpaceLine first, SpaceLine second)
    {
        Number aa = writer.Dot("aa", first.Direction, first.Direction), cc = writer.Dot("cc", second.Direction, second.Direction);
        RequireInput(writer, [aa, cc], Coordinates(first.Moment, second.Moment));
        return (aa, cc);
    }

    private static (Vector N, Number NN, Condition AreParallel) CommonNormal(SpaceWriter writer, Vector a, Vector c, Number productOfSquares)
    {
        writer.Note("The common normal n = a × c. A sine of up to 4ε is only rounding.");
        Vector n = AccurateCross(writer, "n", a, c);
        Number nn = writer.Dot("nn", n, n);
        Condition areParallel = writer.Let("areParallel", IsRounding(writer, nn, productOfSquares));
        RequireAccurate(writer, nn, productOfSquares, unless: areParallel);
        return (n, nn, areParallel);
    }

    private static void RequireAccurate(SpaceWriter writer, Number nn, Number productOfSquares, Condition unless)
    {
        if (!writer.HasExactProducts)
        {
            writer.Guard("A tiny angle needs more digits.", _ => nn > SmallestAccurateSineSquared * productOfSquares | unless);
        }
    }

    private static (Vector P, Vector Q, Vector W) Feet(SpaceWriter writer, SpaceLine first, Number aa, SpaceLine second, Number cc)
    {
        writer.Note("Each line's point nearest the origin, and the step w between them.");
        Vector p = writer.Let("p", Cross(first.Direction, first.Moment) / aa);
        Vector q = writer.Let("q", Cross(second.Direction, second.Moment) / cc);
        return (p, q, writer.Let("w", q - p));
    }
}
