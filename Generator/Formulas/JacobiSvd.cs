using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Printing.Number;

namespace PluckerGen.Generator.Formulas;

/// <summary>Both SVDs by one-sided Jacobi iteration, for BS.</summary>
internal sealed class JacobiSvd : ISvd
{
    // With two columns one sweep is exact but for rounding, and each further sweep removes the rounding of the last.
    private const int MostSweeps = 8;

    public ThinSvd Decompose(FormulaWriter writer, Vector a, Vector b, Gram gram, Number perTrace)
    {
        writer.Note("First SVD, of [a b], by Jacobi sweeps. They turn its columns into U·Σ, and collect V.");
        Number floor = writer.Let("floor", writer.Noise * Sqrt(gram.AA * gram.BB * perTrace));
        (Vector left, Vector right, Rotation v) = Orthogonalise(writer, "v", a, b, floor, perTrace);

        writer.Note("The columns' lengths are the singular values. A column that is only rounding counts as zero.");
        Number leftSquare = writer.Dot("leftSquare", left, left), rightSquare = writer.Dot("rightSquare", right, right);
        Number length1 = writer.Let("length1", Sqrt(leftSquare)), length2 = writer.Let("length2", Sqrt(rightSquare));
        Number sigma1 = writer.Let("sigma1", (length1 > floor).Choose(length1, 0));
        Number sigma2 = writer.Let("sigma2", (length2 > floor).Choose(length2, 0));
        Vector u1 = writer.Let("ua", writer.Let("perSigma1", (length1 > floor).Choose(1 / length1, 0)) * left);
        Vector u2 = writer.Let("ub", writer.Let("perSigma2", (length2 > floor).Choose(1 / length2, 0)) * right);
        return new ThinSvd(u1, u2, sigma1, sigma2, v);
    }

    public Rotation SmallerRightVector(FormulaWriter plane, Vector t1, Vector t2, Number perTrace)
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
        FormulaWriter writer, string name, Vector first, Vector second, Number floor, Number perTrace)
    {
        (Vector left, Vector right) = writer.Variables(name + "Left", first, name + "Right", second);
        var total = new Rotation(writer.Let(name + "Cos", writer.Lanes.Constant(1)), writer.Let(name + "Sin", writer.Lanes.Constant(0)));
        writer.Iterate("sweep", MostSweeps, () =>
        {
            Number ll = writer.Dot("ll", left, left), lr = writer.Dot("lr", left, right), rr = writer.Dot("rr", right, right);
            Number l = writer.Let("leftLength", Sqrt(ll)), r = writer.Let("rightLength", Sqrt(rr));
            writer.ContinueWhile("askew", Abs(lr) > writer.Noise * l * r & l > floor & r > floor);

            writer.Note("The smaller of the two rotations that make the columns orthogonal.");
            Number gap = writer.Let("gap", (ll - rr) * perTrace), skew = writer.Let("skew", (lr + lr) * perTrace);
            Number radius = writer.Let("radius", Sqrt(gap * gap + skew * skew));
            Number tan = writer.Let("tan", skew / (gap >= 0).Choose(gap + radius, gap - radius));
            Number cos = writer.Let("cos", 1 / Sqrt(tan * tan + 1)), sin = writer.Let("sin", tan * cos);
            writer.Update(left, cos * left + sin * right, right, cos * right - sin * left);

            Number nextCos = writer.Let("nextCos", cos * total.C - sin * total.S);
            writer.Update(total.S, cos * total.S + sin * total.C);
            writer.Update(total.C, nextCos);
        });
        return (left, right, total);
    }
}
