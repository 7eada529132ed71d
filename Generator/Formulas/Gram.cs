using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas;

/// <summary>The dot products of a line's halves, and the tests on them that keep hard input off the fast path.</summary>
internal sealed record Gram(Number AA, Number P, Number BB)
{
    public static Gram Of(FormulaWriter writer, Vector a, Vector b) =>
        new(P: writer.Dot("p", a, b), AA: writer.Dot("aa", a, a), BB: writer.Dot("bb", b, b));

    /// <summary>Requires halves whose fourth powers are in range, and which are not nearly parallel. Gives q = aa + bb.</summary>
    public Number RequireOrdinary(FormulaWriter writer)
    {
        Precision limits = writer.Lanes.Precision;
        writer.Note("Huge, tiny, zero, non-finite and nearly parallel halves need more care.");

        // The smaller result's error grows as 1/sine. Longer lines round more, and are rarely parallel by chance.
        Number cosineSquared = writer.Const("largestCosineSquared", writer.ByDimension(3, 0.999, 0.98));

        // aa·bb/q is less than both aa and bb, so the second test also bounds each of them from below.
        Number q = writer.Let("q", AA + BB);
        writer.Require(q < limits.LargestSquare & P * P + limits.SmallestSquare * q < cosineSquared * AA * BB);
        return q;
    }
}
