using System.Text.RegularExpressions;
using Samples;

namespace Triangulation.Input.Tables;

/// <summary>A line of a file without its comment, before it is known what separates the cells.</summary>
internal sealed partial record TextLine(string Path, int Number, string Text)
{
    /// <summary>Stands for any run of white space.</summary>
    public const char Spaces = ' ';

    /// <summary>The pieces between everything that could be a separator.</summary>
    public string[] Words => [.. Word().Matches(Text).Select(word => word.Value)];

    /// <summary>Skips lines that hold nothing. A byte-order mark selects the encoding, which is otherwise UTF-8.</summary>
    public static TextLine[] ReadAll(string path) =>
    [
        .. InputException.WhileReading(path, File.ReadAllLines)
            .Select((text, index) => Checked(new TextLine(path, index + 1, Comment().Replace(text, ""))))
            .Where(line => Word().IsMatch(line.Text)),
    ];

    /// <summary>A comma separates the cells only if nothing else does, since it may be a decimal mark.</summary>
    public static char SeparatorOf(IEnumerable<TextLine> lines)
    {
        string[] texts = [.. lines.Select(line => Quoted().Replace(line.Text, "0"))];
        return texts.Any(text => text.Contains(';')) ? ';'
            : texts.Any(text => text.Contains(',')) && !texts.Any(SpacedValues().IsMatch) ? ','
            : Spaces;
    }

    public Row Split(char separator)
    {
        // Between tabs and beside a decimal comma, a no-break space groups thousands.
        string text = Text.Contains('\t') ? SpacedThousands().Replace(Text, "") : Text;
        List<string> cells = [];
        bool isQuoted = false;
        for (int start = 0, end = 0; end <= text.Length; end++)
        {
            if (end == text.Length || (!isQuoted && (separator == Spaces ? char.IsWhiteSpace(text[end]) : text[end] == separator)))
            {
                cells.Add(text[start..end].Trim());
                start = end + 1;
            }
            else
            {
                isQuoted ^= text[end] == '"';
            }
        }

        return new Row(Path, Number, [.. cells.Where(cell => separator != Spaces || cell.Length > 0).Select(WithoutQuotes)]);
    }

    private static string WithoutQuotes(string cell) => cell is ['"', .. var inside, '"'] ? inside.Trim() : cell;

    private static TextLine Checked(TextLine line) => line.Text.Any(character => char.IsControl(character) && !char.IsWhiteSpace(character))
        ? throw new InputException($"{line.Path}:{line.Number}", "this is not plain text. Save the file as UTF-8.")
        : line;

    // A spreadsheet puts a comment in quotes if it holds the separator.
    [GeneratedRegex($"((?<![^\\s,;])\")?(?!{Cell.FormulaError})#.*")]
    private static partial Regex Comment();

    [GeneratedRegex("[^\\s,;\"]+")]
    private static partial Regex Word();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"[0-9*]\s+[-+\u2212.0-9*]")]
    private static partial Regex SpacedValues();

    [GeneratedRegex(@"(?<=(^|\t)[+-]?[0-9]{1,3})[\u00A0\u202F](?=[0-9]{3},)")]
    private static partial Regex SpacedThousands();
}
