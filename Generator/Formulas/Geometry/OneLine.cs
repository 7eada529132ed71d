using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Formulas.Geometry.Space;
using static PluckerGen.Generator.Printing.Number;

namespace PluckerGen.Generator.Formulas.Geometry;

/// <summary>A line against a point, a plane or a camera. The moment enters only through a × b, which drops an invalid line's fault.</summary>
internal static class OneLine
{
    public static Number[] ClosestPoint(SpaceWriter writer, SpaceLine line, Vector p)
    {
        (Vector a, Vector b) = line;
        Number aa = RequireLine(writer, line, p);

        writer.Note("From the point nearest the origin, a × b / aa, go along the line.");
        Number along = writer.Dot("along", a, p);
        return Coordinates(writer.Let("x", (Cross(a, b) + along * a) / aa));
    }

    public static Number Distance(SpaceWriter writer, SpaceLine line, Vector p)
    {
        (Vector a, Vector b) = line;
        Number aa = RequireLine(writer, line, p);

        writer.Note("The moment m about the point. From the point to the line is a × m / aa.");
        Vector m = writer.Let("m", b - Cross(p, a));
        writer.EndStage();
        Vector w = writer.Let("w", Cross(a, m));
        return Sqrt(Dot(w, w)) / aa;
    }

    public static Number[] Intersect(SpaceWriter writer, SpaceLine line, Plane plane)
    {
        (Vector a, Vector b) = line;
        Number aa = writer.Dot("aa", a, a), nn = writer.Dot("nn", plane.Normal, plane.Normal);
        RequireInput(writer, [aa, nn], [.. Coordinates(b), plane.Offset]);

        writer.Note("A parallel plane has no single point of the line.");
        Number slope = writer.Dot("slope", plane.Normal, a);
        writer.FailIf(IsRounding(writer, slope * slope, nn * aa));

        writer.Note("From the point nearest the origin, f / aa, go along the line until its height above the plane is used up.");
        Vector f = writer.Let("f", Cross(a, b));
        Number height = writer.Let("height", plane.At(f, aa));
        Vector x = writer.Let("x", (slope * f - height * a) / (slope * aa));
        writer.Guard("A distant point may not be finite once it is rounded.", range => range.Holds(x));
        return Coordinates(x);
    }

    public static Number[] Project(SpaceWriter writer, SpaceLine line, Plane[] camera)
    {
        (_, _, Vector point, Vector direction) = Mapped(writer, line, camera);

        writer.Note("The image line joins them.");
        Vector l = writer.Let("l", Cross(point, direction));
        Number square = writer.Let("square", l[0] * l[0] + l[1] * l[1]);
        writer.Guard("An extreme or non-finite camera needs more care, and so does a line without an image.", range =>
            square > 1e-240 & square < 1e240 & Abs(l[2]) < 1e240);
        return Coordinates(l / writer.Let("length", Sqrt(square)));
    }

    /// <summary>What the first three rows of a matrix make of the line's homogeneous point (f, aa), and of its direction.</summary>
    public static (Number AA, Vector F, Vector Point, Vector Direction) Mapped(SpaceWriter writer, SpaceLine line, Plane[] rows)
    {
        Number aa = RequireLine(writer, line);
        writer.Note("The images x of the point nearest the origin, (f, aa), and y of the point at infinity, (a, 0).");
        Vector f = writer.Let("f", Cross(line.Direction, line.Moment));
        writer.EndStage();
        Vector x = writer.Let("x", new Vector(i => rows[i].At(f, aa)));
        return (aa, f, x, writer.Let("y", new Vector(i => Dot(rows[i].Normal, line.Direction))));
    }

    /// <summary>Gives the direction's squared length.</summary>
    private static Number RequireLine(SpaceWriter writer, SpaceLine line, params Vector[] points)
    {
        Number aa = writer.Dot("aa", line.Direction, line.Direction);
        RequireInput(writer, [aa], Coordinates([line.Moment, .. points]));
        return aa;
    }
}
