using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Printing.Number;

namespace PluckerGen.Generator.Formulas;

/// <summary>
/// A moment weight w as factors for the two halves, with β/α = √w. Neither exceeds 1, so nothing overflows and
/// w = +∞ is simply α = 0.
/// </summary>
internal sealed record Weight(Number Alpha, Number Beta)
{
    public static Weight Split(Worksheet sheet, Number w)
    {
        sheet.Note("The weight w scales the direction by alpha and the moment by beta, where beta / alpha = √w.");
        Number root = sheet.Let("rootWeight", Sqrt(w));
        return new Weight(
            sheet.Let("alpha", (root > 1).Choose(1 / root, 1)),
            sheet.Let("beta", (root < 1).Choose(root, 1)));
    }
}
