using System.Globalization;

namespace Triangulation.Input;

/// <summary>One line of a text file, split at white space. It knows its place, so that every message can name it.</summary>
internal sealed record Row(string Path, int LineNumber, string[] Fields)
{
    private const int LongestQuote = 40;

    /// <summary>Skips blank lines and # comments. A byte-order mark selects the encoding, which is otherwise UTF-8.</summary>
    public static Row[] ReadAll(string path) =>
    [
        .. InputException.WhileReading(path, File.ReadAllLines)
            .Select((text, index) => Split(path, index + 1, text))
            .Where(row => row.Fields.Length > 0),
    ];

    public InputException Fault(string problem) => new($"{Path}:{LineNumber}", problem);

    public double Number(int column)
    {
        if (!double.TryParse(Fields[column], NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
        {
            throw Fault($"{Quote(column)} is not a number.");
        }

        return double.IsFinite(value) ? value : throw Fault($"{Quote(column)} is not a finite number.");
    }

    public string Quote(int column) => Fields[column].Length <= LongestQuote ? $"'{Fields[column]}'" : $"'{Fields[column][..LongestQuote]}...'";

    private static Row Split(string path, int lineNumber, string text)
    {
        string data = text.Split('#')[0];
        var row = new Row(path, lineNumber, data.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
        if (data.Any(character => char.IsControl(character) && !char.IsWhiteSpace(character)))
        {
            throw row.Fault("this is not plain text. Save the file as UTF-8.");
        }

        // A comma may separate values, decimals or thousands, so it is never guessed at.
        return data.AsSpan().ContainsAny(',', ';')
            ? throw row.Fault("found a comma or semicolon. Separate values with spaces or tabs, and write decimals with a point.")
            : row;
    }
}
