namespace Triangulation.Input.Tables;

/// <summary>Refuses a table that could be read in two ways, and says which.</summary>
internal static class Ambiguities
{
    public static void CheckHeaders(Row[] headers, string[][] namings)
    {
        foreach (Row header in headers.Where(header => !namings.Any(names => names.All(header.Cells.Contains))))
        {
            if (2 * header.Cells.Count(Cell.IsValue) >= header.Filled && header.Filled == header.Cells.Length)
            {
                throw header.Fault("this could be a header, or a row with words in place of numbers. Start it with #, or mend it.");
            }
        }
    }

    public static void CheckDecimalMarks(Row[] rows, char separator)
    {
        var cells = rows.SelectMany(row => row.Cells.Select((text, column) => (Row: row, Column: column, Text: text)))
            .ToLookup(cell => Cell.DecimalMark(cell.Text));
        if (!cells.Contains(','))
        {
            return;
        }

        var (row, column, _) = cells[','].First();
        if (cells['.'].FirstOrDefault() is { Row: not null } point)
        {
            string other = $"{point.Row.Quote(point.Column)} on line {point.Row.LineNumber}";
            throw row.Fault($"{row.Quote(column)} has a comma, but {other} has a point. Use one decimal mark, and do not group thousands.");
        }

        // A spreadsheet separates by semicolons because its decimal mark is the comma.
        if (separator != ';' && cells[','].All(cell => Cell.ThousandsOrDecimals().IsMatch(cell.Text)))
        {
            throw row.Fault(
                $"the comma in {row.Quote(column)} could mark decimals or thousands. Use a decimal point, or do not group thousands.");
        }
    }

    /// <summary>For a table from a spreadsheet or a data frame that has no header to explain it.</summary>
    public static void CheckFirstRow(Row[] rows, int columns, char separator)
    {
        Row first = rows[0];
        bool hasDecimals = rows.Any(row => row.Cells.Any(cell => Cell.DecimalMark(cell) is not null));
        if (hasDecimals && first.Cells.SequenceEqual(Enumerable.Range(0, first.Cells.Length).Select(column => $"{column}")))
        {
            throw first.Fault("this could be a header that numbers the columns, or a row. Start it with #, or write it with decimals.");
        }

        if (separator == ',' && !hasDecimals && first.Cells.Count(cell => Cell.Number(cell) is not null) > columns)
        {
            throw first.Fault($"expected {columns} values, but found {first.Filled} whole numbers, so some commas could mark decimals. " +
                "Separate values with semicolons or spaces, or remove the extra columns.");
        }
    }

    public static void CheckFirstColumn(Row[] rows, int columns)
    {
        double?[] firsts = [.. rows.Select(row => Cell.Number(row.Cells[0]))];
        bool counts = firsts is [0 or 1, _, ..] && firsts.Zip(firsts.Skip(1)).All(pair => pair.Second == pair.First + 1);
        if (counts && rows[0].Cells.Count(Cell.IsValue) > columns)
        {
            throw rows[0].Fault("the first column could number the rows, or hold values. Remove it, or remove the extra columns.");
        }
    }
}
