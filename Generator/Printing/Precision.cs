using System.Globalization;

namespace PluckerGen.Generator.Printing;

/// <summary>A coordinate type, and the limits that formulas need to know about it.</summary>
/// <param name="Keyword">The type's name in C#.</param>
/// <param name="Size">Its size in bytes.</param>
/// <param name="Noise">3ε: the most that rounding leaves of a half that should be zero.</param>
/// <param name="SmallestSquare">The least squared length whose square, in turn, is far from underflow.</param>
/// <param name="LargestSquare">The same for overflow.</param>
internal sealed record Precision(string Keyword, int Size, double Noise, double SmallestSquare, double LargestSquare)
{
    public static Precision Single { get; } = new("float", 4, 3.6e-7, 1e-16, 1e16);

    public static Precision Double { get; } = new("double", 8, 6.7e-16, 1e-144, 1e144);

    public string Literal(double value)
    {
        string digits = value.ToString("G15", CultureInfo.InvariantCulture).Replace("E+", "e").Replace("E-0", "e-").Replace('E', 'e');
        return this == Single ? digits + "f" : digits.IndexOfAny(['.', 'e']) < 0 ? digits + ".0" : digits;
    }
}
