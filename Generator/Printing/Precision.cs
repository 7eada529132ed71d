using System.Globalization;

namespace PluckerGen.Generator.Printing;

/// <summary>A coordinate type, and the limits that formulas need to know about it.</summary>
/// <param name="Keyword">The type's name in C#.</param>
/// <param name="Size">Its size in bytes.</param>
/// <param name="Noise">3ε: the most that rounding leaves of a half that should be zero.</param>
/// <param name="SmallestSquare">The least squared length whose square, in turn, is far from underflow.</param>
/// <param name="LargestSquare">The same for overflow.</param>
/// <param name="SmallestProduct">The least product of squares of which a thousandth is still a normal number.</param>
/// <param name="LargestTrace">A sum of squares q for which 4q² does not overflow, and 1 / 4q² does not underflow.</param>
internal sealed record Precision(string Keyword, int Size, double Noise, double SmallestSquare, double LargestSquare, double SmallestProduct, double LargestTrace)
{
    public static Precision Single { get; } = new("float", 4, 3.6e-7, 1e-16, 1e16, 1e-35, 4e18);

    public static Precision Double { get; } = new("double", 8, 6.7e-16, 1e-144, 1e144, 1e-300, 1e150);

    public string Literal(double value)
    {
        string digits = value.ToString("G15", CultureInfo.InvariantCulture).Replace("E+", "e").Replace("E-0", "e-").Replace('E', 'e');
        return this == Single ? digits + "f" : digits.IndexOfAny(['.', 'e']) < 0 ? digits + ".0" : digits;
    }
}
