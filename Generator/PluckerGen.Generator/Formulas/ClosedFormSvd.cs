using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Printing.Number;

namespace PluckerGen.Generator.Formulas;

/// <summary>Both SVDs without iteration or trigonometry, for BS-LSVD.</summary>
internal sealed class ClosedFormSvd : ISvd
{
    // Far below rounding, with a square that is a normal float. It picks an axis when the eigenvalues are equal.
    private const double TieBreak = 1e-18;

    public ThinSvd Decompose(Worksheet sheet, Vector a, Vector b, Gram gram, Number perTrace)
    {
        sheet.Note("First SVD, of [a b]. Gram–Schmidt, twice, reduces it to [qa qb]·[r11 r12; 0 r22].");
        Number perAA = sheet.Let("perAA", 1 / gram.AA);
        Number along = sheet.Let("along", gram.P * perAA);
        Vector e = sheet.Let("e", b - along * a);
        Number leftOver = sheet.Let("leftOver", sheet.Dot("ae", a, e) * perAA);
        Vector f = sheet.Let("f", e - leftOver * a);
        Number ff = sheet.Dot("ff", f, f);
        sheet.EndStage();
        Condition rankTwo = sheet.Let("rankTwo", ff > sheet.Noise * sheet.Noise * gram.BB);
        Number r11 = sheet.Let("r11", Sqrt(gram.AA));
        Number r12 = sheet.Let("r12", (along + leftOver) * r11);
        Number r22 = sheet.Let("r22", rankTwo.Choose(Sqrt(ff), 0));
        Vector qa = sheet.Let("qa", sheet.Let("perR11", r11 * perAA) * a);
        Vector qb = sheet.Let("qb", sheet.Let("perR22", rankTwo.Choose(1 / r22, 0)) * f);

        sheet.Note("V holds the eigenvectors of RᵀR = [aa p; p bb].");
        Rotation v = LargerEigenvector(sheet, "v", gram, perTrace);
        sheet.EndStage();

        sheet.Note("R·V's first column gives sigma1 and U = [ua ub]; the determinant gives sigma2 without cancellation.");
        Number m1 = sheet.Let("m1", r11 * v.C + r12 * v.S);
        Number m2 = sheet.Let("m2", r22 * v.S);
        Number sigma1 = sheet.Let("sigma1", Sqrt(m1 * m1 + m2 * m2));
        Number perSigma1 = sheet.Let("perSigma1", 1 / sigma1);
        Number sigma2 = sheet.Let("sigma2", r11 * r22 * perSigma1);
        Number c = sheet.Let("uCos", m1 * perSigma1), s = sheet.Let("uSin", m2 * perSigma1);
        return new ThinSvd(sheet.Let("ua", c * qa + s * qb), sheet.Let("ub", c * qb - s * qa), sigma1, sigma2, v);
    }

    // The published listing takes an eigenvector of T itself, which is not symmetric, and so misses the nearest line.
    public Rotation SmallerRightVector(Worksheet plane, Vector t1, Vector t2, Number perTrace)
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
    private static Rotation LargerEigenvector(Worksheet sheet, string name, Gram matrix, Number perTrace)
    {
        Number gap = sheet.Let(name + "Gap", (matrix.AA - matrix.BB) * perTrace);
        Number minor = sheet.Let(name + "Minor", (matrix.P + matrix.P) * perTrace);
        Number radius = sheet.Let(name + "Radius", Sqrt(gap * gap + minor * minor));
        Number major = sheet.Let(name + "Major", Abs(gap) + sheet.Const(name + "TieBreak", sheet.Lanes.Constant(TieBreak)) + radius);
        Number scale = sheet.Let(name + "Scale", 1 / Sqrt(major * major + minor * minor));
        return new Rotation(
            sheet.Let(name + "Cos", (gap >= 0).Choose(major, minor) * scale),
            sheet.Let(name + "Sin", (gap >= 0).Choose(minor, major) * scale));
    }
}
