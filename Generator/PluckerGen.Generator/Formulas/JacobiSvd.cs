using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Printing.Number;

namespace PluckerGen.Generator.Formulas;

/// <summary>Both SVDs by one-sided Jacobi iteration, for BS.</summary>
internal sealed class JacobiSvd : ISvd
{
    // With two columns one sweep is exact but for rounding, and each further sweep removes the rounding of the last.
    private const int MostSweeps = 8;

    public ThinSvd Decompose(Worksheet sheet, Vector a, Vector b, Gram gram, Number perTrace)
    {
        sheet.Note("First SVD, of [a b], by Jacobi sweeps. They turn its columns into U·Σ, and collect V.");
        Number floor = sheet.Let("floor", sheet.Noise * Sqrt(gram.AA * gram.BB * perTrace));
        (Vector left, Vector right, Rotation v) = Orthogonalise(sheet, "v", a, b, floor, perTrace);

        sheet.Note("The columns' lengths are the singular values. A column that is only rounding counts as zero.");
        Number leftSquare = sheet.Dot("leftSquare", left, left), rightSquare = sheet.Dot("rightSquare", right, right);
        Number length1 = sheet.Let("length1", Sqrt(leftSquare)), length2 = sheet.Let("length2", Sqrt(rightSquare));
        Number sigma1 = sheet.Let("sigma1", (length1 > floor).Choose(length1, 0));
        Number sigma2 = sheet.Let("sigma2", (length2 > floor).Choose(length2, 0));
        Vector u1 = sheet.Let("ua", sheet.Let("perSigma1", (length1 > floor).Choose(1 / length1, 0)) * left);
        Vector u2 = sheet.Let("ub", sheet.Let("perSigma2", (length2 > floor).Choose(1 / length2, 0)) * right);
        return new ThinSvd(u1, u2, sigma1, sigma2, v);
    }

    public Rotation SmallerRightVector(Worksheet plane, Vector t1, Vector t2, Number perTrace)
    {
        plane.Note("Second SVD, of T, by Jacobi sweeps.");
        Number floor = plane.Let("tFloor", plane.Noise / Sqrt(perTrace));
        (Vector left, Vector right, Rotation t) = Orthogonalise(plane, "t", t1, t2, floor, perTrace);

        plane.Note("(c, s) belongs to the smaller singular value.");
        Condition leftIsSmaller = plane.Let("leftIsSmaller", plane.Dot("tt11", left, left) <= plane.Dot("tt22", right, right));
        return new Rotation(plane.Let("c", leftIsSmaller.Choose(t.C, -t.S)), plane.Let("s", leftIsSmaller.Choose(t.S, t.C)));
    }

    /// <summary>Rotates two columns until they are orthogonal, or one is no longer than <paramref name="floor"/>.</summary>
    private static (Vector Left, Vector Right, Rotation Total) Orthogonalise(
        Worksheet sheet, string name, Vector first, Vector second, Number floor, Number perTrace)
    {
        (Vector left, Vector right) = sheet.Variables(name + "Left", first, name + "Right", second);
        var total = new Rotation(sheet.Let(name + "Cos", sheet.Lanes.Constant(1)), sheet.Let(name + "Sin", sheet.Lanes.Constant(0)));
        sheet.Iterate("sweep", MostSweeps, () =>
        {
            Number ll = sheet.Dot("ll", left, left), lr = sheet.Dot("lr", left, right), rr = sheet.Dot("rr", right, right);
            Number l = sheet.Let("leftLength", Sqrt(ll)), r = sheet.Let("rightLength", Sqrt(rr));
            sheet.ContinueWhile("askew", Abs(lr) > sheet.Noise * l * r & l > floor & r > floor);

            sheet.Note("The smaller of the two rotations that make the columns orthogonal.");
            Number gap = sheet.Let("gap", (ll - rr) * perTrace), skew = sheet.Let("skew", (lr + lr) * perTrace);
            Number radius = sheet.Let("radius", Sqrt(gap * gap + skew * skew));
            Number tan = sheet.Let("tan", skew / (gap >= 0).Choose(gap + radius, gap - radius));
            Number cos = sheet.Let("cos", 1 / Sqrt(tan * tan + 1)), sin = sheet.Let("sin", tan * cos);
            sheet.Update(left, cos * left + sin * right, right, cos * right - sin * left);

            Number nextCos = sheet.Let("nextCos", cos * total.C - sin * total.S);
            sheet.Update(total.S, cos * total.S + sin * total.C);
            sheet.Update(total.C, nextCos);
        });
        return (left, right, total);
    }
}
