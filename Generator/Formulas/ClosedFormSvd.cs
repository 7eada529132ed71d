using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Printing.Number;

namespace PluckerGen.Generator.Formulas;

/// <summary>Both SVDs without iteration or trigonometry, for BS-LSVD.</summary>
internal sealed class ClosedFormSvd : ISvd
{
    // Far below rounding, with a square that is a normal float. It picks an axis when the eigenvalues are equal.
    private const double TieBreak = 1e-18;

    public ThinSvd Decompose(FormulaWriter writer, Vector a, Vector b, Gram gram, Number perTrace)
    {
        writer.Note("First SVD, of [a b]. Gram–Schmidt, twice, reduces it to [qa qb]·[r11 r12; 0 r22].");
        Number perAA = writer.Let("perAA", 1 / gram.AA);
        Number along = writer.Let("along", gram.P * perAA);
        Vector e = writer.Let("e", b - along * a);
        Number leftOver = writer.Let("leftOver", writer.Dot("ae", a, e) * perAA);
        Vector f = writer.Let("f", e - leftOver * a);
        Number ff = writer.Dot("ff", f, f);
        writer.EndStage();
        Condition rankTwo = writer.Let("rankTwo", ff > writer.Noise * writer.Noise * gram.BB);
        Number r11 = writer.Let("r11", Sqrt(gram.AA));
        Number r12 = writer.Let("r12", (along + leftOver) * r11);
        Number r22 = writer.Let("r22", rankTwo.Choose(Sqrt(ff), 0));
        Vector qa = writer.Let("qa", writer.Let("perR11", r11 * perAA) * a);
        Vector qb = writer.Let("qb", writer.Let("perR22", rankTwo.Choose(1 / r22, 0)) * f);

        writer.Note("V holds the eigenvectors of RᵀR = [aa p; p bb].");
        Rotation v = LargerEigenvector(writer, "v", gram, perTrace);
        writer.EndStage();

        writer.Note("R·V's first column gives sigma1 and U = [ua ub]; the determinant gives sigma2 without cancellation.");
        Number m1 = writer.Let("m1", r11 * v.C + r12 * v.S);
        Number m2 = writer.Let("m2", r22 * v.S);
        Number sigma1 = writer.Let("sigma1", Sqrt(m1 * m1 + m2 * m2));
        Number perSigma1 = writer.Let("perSigma1", 1 / sigma1);
        Number sigma2 = writer.Let("sigma2", r11 * r22 * perSigma1);
        Number c = writer.Let("uCos", m1 * perSigma1), s = writer.Let("uSin", m2 * perSigma1);
        return new ThinSvd(writer.Let("ua", c * qa + s * qb), writer.Let("ub", c * qb - s * qa), sigma1, sigma2, v);
    }

    // The published listing takes an eigenvector of T itself, which is not symmetric, and so misses the nearest line.
    public Rotation SmallerRightVector(FormulaWriter plane, Vector t1, Vector t2, Number perTrace)
    {
        plane.EndStage();
        plane.Note("Second SVD, of T: its right singular vectors are the eigenvectors of TᵀT.");
        var gram = new Gram(plane.Dot("tt11", t1, t1), plane.Dot("tt12", t1, t2), plane.Dot("tt22", t2, t2));
        Rotation larger = LargerEigenvector(plane, "t", gram, perTrace);

        plane.Note("(c, s) belongs to the smaller singular value.");
        var smaller = new Rotation(plane.Let("c", -larger.S), plane.Let("s", larger.C));
        plane.EndStage();
        return smaller;
    }

    /// <summary>Solves whichever row of the eigenvalue equation adds like signs.</summary>
    private static Rotation LargerEigenvector(FormulaWriter writer, string name, Gram matrix, Number perTrace)
    {
        Number gap = writer.Let(name + "Gap", (matrix.AA - matrix.BB) * perTrace);
        Number minor = writer.Let(name + "Minor", (matrix.P + matrix.P) * perTrace);
        Number radius = writer.Let(name + "Radius", Sqrt(gap * gap + minor * minor));
        Number major = writer.Let(name + "Major", Abs(gap) + writer.Const(name + "TieBreak", writer.Lanes.Constant(TieBreak)) + radius);
        Number scale = writer.Let(name + "Scale", 1 / Sqrt(major * major + minor * minor));
        return new Rotation(
            writer.Let(name + "Cos", (gap >= 0).Choose(major, minor) * scale),
            writer.Let(name + "Sin", (gap >= 0).Choose(minor, major) * scale));
    }
}
