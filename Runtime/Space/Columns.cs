namespace PluckerGen.Space;

/// <summary>A matrix stored column after column, in space that belongs to the caller.</summary>
internal readonly ref struct Columns(Span<double> space, int rows, int count)
{
    public Span<double> Entries { get; } = space.Slice(0, rows * count);

    public int Rows => rows;

    public int Count => count;

    public Span<double> this[int column] => Entries.Slice(column * rows, rows);

    public ref double this[int row, int column] => ref Entries[column * rows + row];

    /// <summary>The upper half of a column: the rows that belong to the direction.</summary>
    public Span<double> Direction(int column) => this[column].Slice(0, rows / 2);

    /// <summary>The lower half of a column: the rows that belong to the moment.</summary>
    public Span<double> Moment(int column) => this[column].Slice(rows / 2);

    /// <summary>Entry (i, j) of this matrix times its transpose.</summary>
    public double RowProduct(int i, int j)
    {
        double sum = 0;
        for (int start = 0; start < Entries.Length; start += rows)
        {
            sum += Entries[start + i] * Entries[start + j];
        }

        return sum;
    }
}
