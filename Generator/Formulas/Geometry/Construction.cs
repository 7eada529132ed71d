using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Formulas.Geometry.Space;
using static PluckerGen.Generator.Printing.Number;

namespace PluckerGen.Generator.Formulas.Geometry;

/// <summary>The formulas whose result is a line.</summary>
internal static class Construction
{
    /// <summary>Two planes whose squared sine is less lose more than five bits in a plain cross product.</summary>
    private const double SmallestPlainSineSquared = 1e-3;

    public static Number[] FromPoints(SpaceWriter writer, Vector p, Vector q)
    {
        Vector a = writer.Let("a", q - p);
        if (writer.HasExactProducts)
        {
            return Result(writer, a, writer.Let("b", Cross(p, q)), mayCancel: false);
        }

        writer.Note("The point that is nearer the origin gives the moment with less rounding.");
        Condition isFirstNearer = writer.Let("isFirstNearer", Dot(p, p) <= Dot(q, q));
        return FromPointAndDirection(writer, writer.Let("r", isFirstNearer.Choose(p, q)), a);
    }

    public static Number[] FromPointAndDirection(SpaceWriter writer, Vector p, Vector a)
    {
        if (!writer.HasExactProducts)
        {
            writer.Guard("A huge, tiny or non-finite point needs more care.", range => range.Holds(p));
        }

        return Result(writer, a, writer.Let("b", Cross(p, a)), mayCancel: !writer.HasExactProducts);
    }

    public static Number[] FromPlanes(SpaceWriter writer, Plane first, Plane second)
    {
        Number product = RequirePlanes(writer, first, second);
        writer.Note("The direction lies in both planes. Parallel ones give no line.");
        Vector a = AccurateCross(writer, "a", first.Normal, second.Normal);
        writer.FailIf(IsRounding(writer, Dot(a, a), product));
        return Result(writer, a, writer.Let("b", MomentOf(first, second)));
    }

    public static Number[] FromPixel(SpaceWriter writer, Plane[] camera, Number x, Number y)
    {
        writer.Note("The planes that the camera sees as the pixel's column and as its row.");
        Plane column = new(writer.Let("c", camera[0].Normal - x * camera[2].Normal), writer.Let("cOffset", camera[0].Offset - x * camera[2].Offset));
        Plane row = new(writer.Let("r", camera[1].Normal - y * camera[2].Normal), writer.Let("rOffset", camera[1].Offset - y * camera[2].Offset));
        Number product = RequirePlanes(writer, column, row);
        Vector n = writer.Let("n", Cross(column.Normal, row.Normal));
        Number nn = writer.Dot("nn", n, n);
        writer.Guard("So do nearly parallel ones.", _ => nn > SmallestPlainSineSquared * product);

        writer.Note("They meet in the ray. The third image coordinate must grow along it.");
        Number length = writer.Let("length", (Dot(camera[2].Normal, n) < 0).Choose(-Sqrt(nn), Sqrt(nn)));
        return Result(writer, writer.Let("a", n / length), writer.Let("b", MomentOf(column, row) / length));
    }

    public static Number[] Transformed(SpaceWriter writer, SpaceLine line, Plane[] matrix)
    {
        (Number aa, Vector f, Vector point, Vector direction) = OneLine.Mapped(writer, line, matrix);
        Vector moment = Cross(point, direction) / aa;
        if (matrix.Length == 3)
        {
            writer.Note("The line through both.");
            return Result(writer, direction, writer.Let("d", moment), names: "yd");
        }

        writer.Guard("A huge, tiny or non-finite matrix needs more care.", range => range.Holds(direction));
        writer.Note("The fourth coordinates of x and y, over aa. For an affine map they are 1 and 0.");
        Number pointWeight = writer.Let("xw", matrix[3].At(f, aa) / aa);
        Number directionWeight = writer.Let("yw", Dot(matrix[3].Normal, line.Direction) / aa);

        writer.Note("The line through both.");
        return Result(writer, writer.Let("c", pointWeight * direction - directionWeight * point), writer.Let("d", moment), names: "cd");
    }

    private static Vector MomentOf(Plane first, Plane second) => first.Offset * second.Normal - second.Offset * first.Normal;

    /// <summary>Gives the product of the normals' squared lengths.</summary>
    private static Number RequirePlanes(SpaceWriter writer, Plane first, Plane second)
    {
        Number firstSquare = writer.Dot("firstSquare", first.Normal, first.Normal), secondSquare = writer.Dot("secondSquare", second.Normal, second.Normal);
        writer.Guard(
            "Huge, tiny and non-finite planes need more care.",
            range => FastRange.HoldsRootOf(firstSquare) & FastRange.HoldsRootOf(secondSquare) & range.Holds(first.Offset, second.Offset));
        return firstSquare * secondSquare;
    }

    /// <summary>Turns down a line that would not be valid once rounded to the struct's scalar.</summary>
    private static Number[] Result(SpaceWriter writer, Vector a, Vector b, bool mayCancel = true, string names = "ab")
    {
        string reason = mayCancel ? "A result out of range, or a moment that is mostly rounding, needs more care." : "A result out of range needs more care.";
        writer.EndStage();
        writer.Guard(reason, range =>
        {
            Number square = writer.Dot($"{names[0]}{names[0]}", a, a);
            Condition fits = FastRange.HoldsRootOf(square) & range.Holds(b);
            if (!mayCancel)
            {
                return fits;
            }

            Number residual = writer.Dot(names, a, b);
            return fits & residual * residual <= 4096 * writer.Epsilon * writer.Epsilon * square * Dot(b, b);
        });
        return Coordinates(a, b);
    }
}
