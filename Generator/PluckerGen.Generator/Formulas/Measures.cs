using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Printing.Number;

namespace PluckerGen.Generator.Formulas;

/// <summary>The small formulas that every method shares.</summary>
internal static class Measures
{
    public static Condition IsValid(Worksheet sheet, Vector a, Vector b, Number tolerance)
    {
        Precision limits = sheet.Lanes.Precision;
        (Number aa, Number p, Number bb) = Gram.Of(sheet, a, b);

        sheet.Note("Huge, tiny, zero and non-finite halves need more care.");
        sheet.Require(aa > limits.SmallestSquare & bb > limits.SmallestSquare & aa + bb < limits.LargestSquare);
        return Abs(p) <= tolerance * Sqrt(aa * bb);
    }

    public static (Vector X, Vector Y) WithUnitDirection(Worksheet sheet, Vector a, Vector b)
    {
        Precision limits = sheet.Lanes.Precision;
        Number aa = sheet.Dot("aa", a, a), bb = sheet.Dot("bb", b, b);

        sheet.Note("Huge, tiny, zero and non-finite halves need more care.");
        sheet.Require(aa > limits.SmallestSquare & aa + bb < limits.LargestSquare);
        Number length = sheet.Let("length", Sqrt(aa));
        return (a / length, b / length);
    }
}
