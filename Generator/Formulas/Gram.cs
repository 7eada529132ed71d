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
        (Number q, Number largestPP) = Limits(writer);

        // aa·bb/q is less than both aa and bb, so the second test also bounds each of them from below.
        writer.Require(q < limits.LargestSquare & P * P + limits.SmallestSquare * q < largestPP);
        return q;
    }

    /// <summary>
    /// Asks only that aa·bb, q² and p/q² are in range, so that one half may be far smaller than the other.
    /// A weight can leave little but the smaller half, so a weighted formula gives its own product of squares too.
    /// </summary>
    public void RequireProductsInRange(FormulaWriter writer, Number? weightedProduct)
    {
        Precision limits = writer.Lanes.Precision;
        (Number q, Number largestPP) = Limits(writer);
        Condition inRange = q < limits.LargestTrace & P * P + limits.SmallestProduct * (q * q + 1) < largestPP;
        writer.Require(weightedProduct is null ? inRange : inRange & weightedProduct > limits.SmallestProduct);
    }

    private (Number Q, Number LargestPP) Limits(FormulaWriter writer)
    {
        writer.Note("Huge, tiny, zero, non-finite and nearly parallel halves need more care.");

        // The smaller result's error grows as 1/sine. Longer lines round more, and are rarely parallel by chance.
        Number cosineSquared = writer.Const("largestCosineSquared", writer.ByDimension(3, 0.999, 0.98));
        return (writer.Let("q", AA + BB), cosineSquared * (AA * BB));
    }
}
