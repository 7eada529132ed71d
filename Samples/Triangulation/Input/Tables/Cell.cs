using System.Globalization;
using System.Text.RegularExpressions;

namespace Triangulation.Input.Tables;

/// <summary>What the text of one cell can mean.</summary>
internal static partial class Cell
{
    public const string Unseen = "*";

    /// <summary>What a spreadsheet writes where a formula failed. It starts like a comment, but stands for a value.</summary>
    public const string FormulaError = @"\#(N/A|NV|DIV/0!|VALUE!|WERT!|REF!|NUM!|NULL!|NAME\?)";

    /// <summary>The number, with a decimal point or comma. Thousands may be grouped where a decimal mark follows them.</summary>
    public static double? Number(string text)
    {
        string plain = text.Replace('\u2212', '-');
        if (Grouped().Match(plain) is { Success: true } grouped)
        {
            plain = plain.Replace(grouped.Groups["mark"].Value, "");
        }

        return double.TryParse(plain.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;
    }

    /// <summary>The point or the comma, or null if the text is not a number with decimals.</summary>
    public static char? DecimalMark(string text) => text.LastIndexOfAny(['.', ',']) is >= 0 and int last && Number(text) is not null
        ? text[last]
        : null;

    /// <summary>Whether it is a number or stands in for one, as no word of a title does.</summary>
    public static bool IsValue(string text) => text == Unseen || Number(text) is not null || Missing().IsMatch(text);

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2},[0-9]{3}$")]
    public static partial Regex ThousandsOrDecimals();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<mark>[,.'\s])[0-9]{3}(\k<mark>[0-9]{3})*(?!\k<mark>)[,.][0-9]+$")]
    private static partial Regex Grouped();

    [GeneratedRegex($"^(n/?a|null|none|[+-]?inf|{FormulaError})$", RegexOptions.IgnoreCase)]
    private static partial Regex Missing();
}
