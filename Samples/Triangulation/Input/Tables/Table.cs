namespace Triangulation.Input.Tables;

/// <summary>Reads the rows of numbers in a text file, as a program or a spreadsheet saved them, or says why they are unclear.</summary>
internal static class Table
{
    /// <summary>The rows below any title and header, without a column of row labels.</summary>
    /// <param name="namings">Ways to name the columns that are expected. If the header has one of them, it decides their order.</param>
    public static Row[] Read(string path, int columns, params string[][] namings)
    {
        TextLine[] lines = TextLine.ReadAll(path);
        int headings = lines.TakeWhile(line => IsHeading(line.Words, columns, namings)).Count();
        if (headings == lines.Length)
        {
            return [];
        }

        char separator = TextLine.SeparatorOf(lines[headings..]);
        Row[] all = [.. lines.Select(line => line.Split(separator))], rows = all[headings..];
        Row[] headers = [.. all[..headings].Where(heading => heading.Cells.Length == rows[0].Cells.Length)];
        Ambiguities.CheckHeaders(headers, namings);
        Ambiguities.CheckDecimalMarks(rows, separator);
        if (headers.Length == 0 && separator != TextLine.Spaces)
        {
            Ambiguities.CheckFirstRow(rows, columns, separator);
        }

        IEnumerable<int[]?> orders = headers.SelectMany(header => namings.Select(names => Places(header, names)));
        if (orders.FirstOrDefault(found => found is not null) is { } order)
        {
            return [.. rows.Select(row => row with { Cells = [.. order.Select(column => SameWidth(row, rows[0]).Cells[column])] })];
        }

        // pandas and R leave the header's first cell empty, above the rows' labels.
        int skipped = rows.Min(row => row.Cells.TakeWhile(cell => cell.Length == 0).Count());
        skipped = Math.Max(skipped, headers.Any(header => header.Cells is ["", not "", ..]) ? 1 : 0);
        skipped = Math.Clamp(rows.Max(row => row.Filled) - columns, 0, skipped);
        rows = [.. rows.Select(row => row with { Cells = row.Cells[skipped..] })];
        if (headings > 0 || separator != TextLine.Spaces)
        {
            Ambiguities.CheckFirstColumn(rows, columns);
        }

        return rows;
    }

    /// <summary>Two rows that were run together would shift every later index, so each must be as wide as the first.</summary>
    public static Row SameWidth(Row row, Row first) => row.Cells.Length == first.Cells.Length
        ? row
        : throw row.Fault($"expected {first.Cells.Length} columns, as on line {first.LineNumber}, but found {row.Cells.Length}.");

    /// <summary>A row of numbers with a fault in it is no heading: skipping it would shift every index.</summary>
    private static bool IsHeading(string[] words, int columns, string[][] namings)
    {
        // Views are often named 001, 002 and so on, as no index is written.
        if (words.Any(word => word is ['0', >= '0' and <= '9', ..]) && namings.Any(names => names.All(words.Contains)))
        {
            return true;
        }

        int values = words.Count(Cell.IsValue);
        bool isMostlyValues = 2 * values > words.Length && (Cell.IsValue(words[0]) || 2 * values > columns);
        return !isMostlyValues && !words.Take(columns).All(Cell.IsValue);
    }

    private static int[]? Places(Row header, string[] names)
    {
        int[] places =
            [.. names.Select(name => Array.FindIndex(header.Cells, cell => cell.Equals(name, StringComparison.OrdinalIgnoreCase)))];
        return places.Contains(-1) || places.Distinct().Count() < places.Length ? null : places;
    }
}
