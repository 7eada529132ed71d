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

    public static Weight BelowOne(FormulaWriter writer, Number w) => new(null, writer.Let("beta", Sqrt(w)));

    public static Weight AboveOne(FormulaWriter writer, Number w) => new(writer.Let("alpha", 1 / Sqrt(w)), null);

    public static Weight Any(FormulaWriter writer, Number w)
    {
        writer.Note("The weight w scales the direction by alpha and the moment by beta, where beta / alpha = √w.");
        Number root = writer.Let("rootWeight", Sqrt(w));
        return new Weight(
            writer.Let("alpha", (root > 1).Choose(1 / root, 1)),
            writer.Let("beta", (root < 1).Choose(root, 1)));
    }

    /// <summary>(α·a, β·b), for which the weighted problem is a plain one.</summary>
    public (Vector A, Vector B) Scale(FormulaWriter writer, Vector a, Vector b) =>
        (Alpha is null ? a : writer.Let("wa", Alpha * a), Beta is null ? b : writer.Let("wb", Beta * b));
}
