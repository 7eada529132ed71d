using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Printing.Number;

namespace PluckerGen.Generator.Formulas;

/// <summary>The small formulas that every method shares.</summary>
internal static class Measures
{
    public static Condition IsValid(FormulaWriter writer, Vector a, Vector b, Number tolerance)
    {
        Precision limits = writer.Lanes.Precision;
        (Number aa, Number p, Number bb) = Gram.Of(writer, a, b);

        writer.Note("Huge, tiny, zero and non-finite halves need more care.");
        writer.Require(aa > limits.SmallestSquare & bb > limits.SmallestSquare & aa + bb < limits.LargestSquare);
        return Abs(p) <= tolerance * Sqrt(aa * bb);
    }

    public static Condition IsValid(FormulaWriter writer, Vector a, Vector b, Number tolerance, Number sceneSize)
    {
        Precision limits = writer.Lanes.Precision;
        (Number aa, Number p, Number bb) = Gram.Of(writer, a, b);

        writer.Note("The moment counts as no shorter than that of a line at the edge of the scene.");
        Number edge = writer.Let("edge", sceneSize * aa * sceneSize);
        Number reach = writer.Let("reach", (edge > bb).Choose(edge, bb));

        writer.Note("Huge, tiny, zero and non-finite halves need more care.");
        writer.Require(aa > limits.SmallestSquare & reach > limits.SmallestSquare & aa + reach < limits.LargestSquare);
        return Abs(p) <= tolerance * Sqrt(aa * reach);
    }

    public static (Vector X, Vector Y) WithUnitDirection(FormulaWriter writer, Vector a, Vector b)
    {
        Precision limits = writer.Lanes.Precision;
        Number aa = writer.Dot("aa", a, a), bb = writer.Dot("bb", b, b);

        writer.Note("Huge, tiny, zero and non-finite halves need more care.");
        writer.Require(aa > limits.SmallestSquare & aa + bb < limits.LargestSquare);
        Number length = writer.Let("length", Sqrt(aa));
        return (a / length, b / length);
    }
}
