using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas;

/// <summary>Bartoli and Sturm's method: reduce to the plane of a and b, and find the best pair of axes there.</summary>
internal static class BartoliSturm
{
    public static (Vector X, Vector Y) Correct(Worksheet sheet, Vector a, Vector b, Weight weight, ISvd svd)
    {
        sheet.Note("The dot products.");
        (a, b) = weight.Scale(sheet, a, b);
        var gram = Gram.Of(sheet, a, b);
        Number trace = sheet.IsRescaled ? gram.AA + gram.BB : gram.RequireOrdinary(sheet);

        // [a b], Z and T have the same Frobenius norm, so this one factor keeps the squares of both SVDs in range.
        Number perTrace = sheet.Let("perTrace", 1 / trace);
        (Vector u1, Vector u2, Number sigma1, Number sigma2, Rotation v) = svd.Decompose(sheet, a, b, gram, perTrace);

        sheet.Note("Z = Σ·Vᵀ, and T = [z12 z22; z21 −z11].");
        Number z11 = sheet.Let("z11", sigma1 * v.C), z12 = sheet.Let("z12", sigma1 * v.S);
        Number z21 = sheet.Let("z21", -sigma2 * v.S), z22 = sheet.Let("z22", sigma2 * v.C);
        (Number c, Number s) = svd.SmallerRightVector(sheet.Plane(), Vector.Of(z12, z21), Vector.Of(z22, sheet.Let("minusZ11", -z11)), perTrace);

        sheet.Note("[x y] = U·H·diag(diag(Hᵀ·Z)), where H = [c −s; s c].");
        Number xLength = c * z11 + s * z21, yLength = c * z22 - s * z12;
        xLength = sheet.Let("xLength", weight.Alpha is null ? xLength : xLength / weight.Alpha);
        yLength = sheet.Let("yLength", weight.Beta is null ? yLength : yLength / weight.Beta);
        return (xLength * (c * u1 + s * u2), yLength * (c * u2 - s * u1));
    }
}
