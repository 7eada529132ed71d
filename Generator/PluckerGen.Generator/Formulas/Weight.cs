using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Printing.Number;

namespace PluckerGen.Generator.Formulas;

/// <summary>
/// A moment weight w as factors for the two halves, with β/α = √w. Neither exceeds 1, so nothing overflows and
/// w = +∞ is simply α = 0. A factor known to be 1 is null: leaving it out changes no bits.
/// </summary>
internal sealed record Weight(Number? Alpha, Number? Beta)
{
    public static Weight One { get; } = new(null, null);

    public static Weight BelowOne(Worksheet sheet, Number w) => new(null, sheet.Let("beta", Sqrt(w)));

    public static Weight AboveOne(Worksheet sheet, Number w) => new(sheet.Let("alpha", 1 / Sqrt(w)), null);

    public static Weight Any(Worksheet sheet, Number w)
    {
        sheet.Note("The weight w scales the direction by alpha and the moment by beta, where beta / alpha = √w.");
        Number root = sheet.Let("rootWeight", Sqrt(w));
        return new Weight(
            sheet.Let("alpha", (root > 1).Choose(1 / root, 1)),
            sheet.Let("beta", (root < 1).Choose(root, 1)));
    }

    /// <summary>(α·a, β·b), for which the weighted problem is a plain one.</summary>
    public (Vector A, Vector B) Scale(Worksheet sheet, Vector a, Vector b) =>
        (Alpha is null ? a : sheet.Let("wa", Alpha * a), Beta is null ? b : sheet.Let("wb", Beta * b));
}
