namespace PluckerGen.KernelGenerator;

/// <summary>
/// Transposes square tiles one 128-bit lane wide, which needs only the in-lane zips that SSE, AVX and NEON share.
/// A 256-bit register holds the same tile of two sets of lines.
/// </summary>
internal sealed class TileTranspose(VectorLanes lanes, int lineLength) : ITranspose
{
    private readonly int side = 16 / lanes.Precision.Size;

    public void Load(CodeWriter code, string pointer, Number[] columns)
    {
        int declared = 0;
        foreach (int first in TileStarts())
        {
            string[] rows = Declare(code, $"in{first}Row", Enumerable.Range(0, side).Select(row => LoadRow(pointer, row * lineLength + first)));
            string[] tile = Transposed(code, $"in{first}Zip", rows);
            for (; declared < first + side; declared++)
            {
                code.Line($"{lanes.Type} {columns[declared]} = {tile[declared - first]};");
            }
        }
    }

    public void Store(CodeWriter code, string pointer, Number[] columns)
    {
        SortedList<int, string> rows = [];
        foreach (int first in TileStarts())
        {
            string[] tile = Transposed(code, $"out{first}Zip", [.. columns.Skip(first).Take(side).Select(column => column.ToString())]);
            string[] names = Declare(code, $"out{first}Row", tile);
            for (int row = 0; row < side; row++)
            {
                rows.Add(row * lineLength + first, names[row]);
            }
        }

        int upper = side * lineLength;
        IEnumerable<string> stores =
            lanes.Bits == 128 ? rows.Select(row => lanes.Store(row.Value, pointer, $"{row.Key}"))
            : lineLength % side == 0 ? PairedStores(pointer, rows, "Lower", 0).Concat(PairedStores(pointer, rows, "Upper", upper))
            : rows.Select(row => $"Simd.StoreHalves({row.Value}, {pointer} + {row.Key}, {pointer} + {upper + row.Key});");
        foreach (string store in stores)
        {
            code.Line(store);
        }
    }

    /// <summary>Rows that do not overlap are joined in pairs, since a shuffle costs less than a second store.</summary>
    private IEnumerable<string> PairedStores(string pointer, SortedList<int, string> rows, string half, int start) =>
        Enumerable.Range(0, rows.Count / 2).Select(pair =>
            lanes.Store($"Simd.Join{half}({rows.Values[2 * pair]}, {rows.Values[2 * pair + 1]})", pointer, $"{start + rows.Keys[2 * pair]}"));

    /// <summary>Where tiles do not divide the line, the last one overlaps its neighbour.</summary>
    private IEnumerable<int> TileStarts() =>
        Enumerable.Range(0, (lineLength + side - 1) / side).Select(tile => Math.Min(tile * side, lineLength - side));

    private string LoadRow(string pointer, int offset) => lanes.Bits == 128
        ? lanes.Load(pointer, $"{offset}")
        : $"Simd.LoadHalves({pointer} + {offset}, {pointer} + {offset + side * lineLength})";

    private string[] Transposed(CodeWriter code, string name, string[] rows) => side == 2 ? Zipped(rows) : Zipped(Declare(code, name, Zipped(rows)));

    private string[] Zipped(string[] rows) =>
        [.. Enumerable.Range(0, side).Select(k => $"Simd.Zip{(k % 2 == 0 ? "Low" : "High")}({rows[k / 2]}, {rows[k / 2 + side / 2]})")];

    private string[] Declare(CodeWriter code, string name, IEnumerable<string> values) => [.. values.Select((value, k) =>
    {
        code.Line($"{lanes.Type} {name}{k} = {value};");
        return $"{name}{k}";
    })];
}
