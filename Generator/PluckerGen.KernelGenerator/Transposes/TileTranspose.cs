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

    public IEnumerable<Output> Unload(CodeWriter code, string pointer, Number[] columns)
    {
        string[] chunks = lineLength % side == 0 ? ChunksByTiles(code, columns) : ChunksByPairs(code, columns);

        // Halves of a 256-bit register are joined with their neighbours, since a shuffle costs less than a second store.
        IEnumerable<string> registers = lanes.Bits == 128 ? chunks : Joined("Lower", chunks).Concat(Joined("Upper", chunks));
        return registers.Select((register, k) => new Output(register, pointer, $"{k * lanes.Count}"));
    }

    private static IEnumerable<string> Joined(string half, string[] chunks) =>
        Enumerable.Range(0, chunks.Length / 2).Select(k => $"Simd.Join{half}({chunks[2 * k]}, {chunks[2 * k + 1]})");

    /// <summary>Each 128 bits of the lines, in the order of memory.</summary>
    private string[] ChunksByTiles(CodeWriter code, Number[] columns)
    {
        string[][] tiles = [.. TileStarts().Select(first =>
            Declare(code, $"out{first}Row", Transposed(code, $"out{first}Zip", [.. columns.Skip(first).Take(side).Select(column => column.ToString())])))];
        return [.. Enumerable.Range(0, side).SelectMany(row => tiles.Select(tile => tile[row]))];
    }

    /// <summary>The same for six floats, which are three 64-bit pairs: two lines make three chunks.</summary>
    private string[] ChunksByPairs(CodeWriter code, Number[] columns)
    {
        return [.. TwoLines("Low"), .. TwoLines("High")];

        string[] TwoLines(string half)
        {
            string[] pairs = [.. Declare(code, $"out{half}Pair", Enumerable.Range(0, 3).Select(k => $"Simd.Zip{half}({columns[2 * k]}, {columns[2 * k + 1]})"))
                .Select(pair => pair + ".AsDouble()")];
            string[] chunks = [$"ZipLow({pairs[0]}, {pairs[1]})", $"LowAndHigh({pairs[2]}, {pairs[0]})", $"ZipHigh({pairs[1]}, {pairs[2]})"];
            return Declare(code, $"out{half}Chunk", chunks.Select(chunk => $"Simd.{chunk}.AsSingle()"));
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
