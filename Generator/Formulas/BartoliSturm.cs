using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas;

/// <summary>Bartoli and Sturm's method: reduce to the plane of a and b, and find the best pair of axes there.</summary>
internal static class BartoliSturm
{
    public static (Vector X, Vector Y) Correct(FormulaWriter writer, Vector a, Vector b, Weight weight, ISvd svd)
    {
        writer.Note("The dot products.");
        (a, b) = weight.Scale(writer, a, b);
        var gram = Gram.Of(writer, a, b);
        Number trace = writer.IsRescaled ? gram.AA + gram.BB : gram.RequireOrdinary(writer);

        // [a b], Z and T have the same Frobenius norm, so this one factor keeps the squares of both SVDs in range.
        Number perTrace = writer.Let("perTrace", 1 / trace);
        (Vector u1, Vector u2, Number sigma1, Number sigma2, Rotation v) = svd.Decompose(writer, a, b, gram, perTrace);

        writer.Note("Z = Σ·Vᵀ, and T = [z12 z22; z21 −z11].");
        Number z11 = writer.Let("z11", sigma1 * v.C), z12 = writer.Let("z12", sigma1 * v.S);
        Number z21 = writer.Let("z21", -sigma2 * v.S), z22 = writer.Let("z22", sigma2 * v.C);
        (Number c, Number s) = svd.SmallerRightVector(writer.Plane(), Vector.Of(z12, z21), Vector.Of(z22, writer.Let("minusZ11", -z11)), perTrace);

        writer.Note("[x y] = U·H·diag(diag(Hᵀ·Z)), where H = [c −s; s c].");
        Number xLength = c * z11 + s * z21, yLength = c * z22 - s * z12;
        xLength = writer.Let("xLength", weight.Alpha is null ? xLength : xLength / weight.Alpha);
        yLength = writer.Let("yLength", weight.Beta is null ? yLength : yLength / weight.Beta);
        return (xLength * (c * u1 + s * u2), yLength * (c * u2 - s * u1));
    }
}
