using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Printing.Number;

namespace PluckerGen.Generator.Formulas;

/// <summary>
/// The closed form of Cardoso, Miraldo and Araujo, rearranged around s = a + b and d = a − b. As published, it
/// subtracts nearly equal numbers when a nears ±b; this form does not.
/// </summary>
internal static class Lmpc
{
    private const double SmallestRescaledProduct = 1e-200;

    public static (Vector X, Vector Y) Correct(Worksheet sheet, Vector a, Vector b, Weight weight)
    {
        sheet.Note("The sum and difference of the halves, and the dot products.");
        (Vector wa, Vector wb) = weight.Scale(sheet, a, b);
        Vector s = sheet.Let("s", wa + wb);
        Vector d = sheet.Let("d", wa - wb);
        Number S = sheet.Dot("S", s, s);
        Number D = sheet.Dot("D", d, d);
        Number p = RequireSolvable(sheet, a, b, S * D);

        sheet.Note("u = p / (S + R) and v = p / (D + R), with one division.");
        Number R = sheet.Let("R", Sqrt(S * D));
        Number SR = sheet.Let("SR", S + R), DR = sheet.Let("DR", D + R);
        sheet.EndStage();
        Number k = sheet.Let("k", p / (SR * DR));
        Number u = sheet.Let("u", k * DR);
        Number v = sheet.Let("v", k * SR);

        sheet.Note("Move both halves along s and d until they are orthogonal.");
        Vector us = sheet.Let("us", u * s);
        Vector vd = sheet.Let("vd", v * d);
        return (Moved(a, weight.Beta, us - vd), Moved(b, weight.Alpha, us + vd));
    }

    // Subtracting a zero could still turn −0 into +0, so a half that must stay is chosen, not computed.
    private static Vector Moved(Vector half, Number? share, Vector step) =>
        share is null ? half - step : share.IsZero.Choose(half, half - share * step);

    /// <summary>Turns down what the formula cannot solve, and gives p = a·b.</summary>
    private static Number RequireSolvable(Worksheet sheet, Vector a, Vector b, Number productOfSquares)
    {
        if (sheet.IsRescaled)
        {
            Number p = sheet.Dot("p", a, b);
            sheet.Require(productOfSquares > SmallestRescaledProduct);
            return p;
        }

        var gram = Gram.Of(sheet, a, b);
        gram.RequireOrdinary(sheet);
        return gram.P;
    }
}
