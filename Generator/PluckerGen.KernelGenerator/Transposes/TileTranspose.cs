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
        foreach (int first in TileStarts())
        {
            string[] rows = Transposed(code, $"out{first}Zip", [.. columns.Skip(first).Take(side).Select(column => column.ToString())]);
            for (int row = 0; row < side; row++)
            {
                int offset = row * lineLength + first;
                code.Line(lanes.Bits == 128
                    ? lanes.Store(rows[row], pointer, $"{offset}")
                    : $"Simd.StoreHalves({rows[row]}, {pointer} + {offset}, {pointer} + {offset + side * lineLength});");
            }
        }
    }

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
