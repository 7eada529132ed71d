namespace PluckerGen.KernelGenerator;

/// <summary>
/// Transposes rows of three scalars, 128 bits at a time. Three is odd, so in three such chunks each coordinate of each
/// row has a place of its own: two blends collect a column, and one shuffle sorts it.
/// </summary>
internal sealed class TripleTranspose(VectorLanes lanes, string prefix) : ITranspose
{
    private const int Length = 3;

    private readonly int side = 16 / lanes.Precision.Size;

    public void Load(CodeWriter code, string pointer, Number[] columns)
    {
        string[] chunks = Declare(code, $"in{prefix}", k => lanes.Bits == 128
            ? lanes.Load(pointer, $"{k * side}")
            : $"Simd.LoadHalves({pointer} + {k * side}, {pointer} + {(Length + k) * side})");
        for (int column = 0; column < Length; column++)
        {
            string collected = Blend(chunks, place => Scalar(RowAt(place, column), column) / side);
            code.Line($"{lanes.Type} {columns[column]} = {Shuffle(collected, row => Scalar(row, column) % side)};");
        }
    }

    public IEnumerable<Output> Unload(CodeWriter code, string pointer, Number[] columns)
    {
        string[] placed = Declare(code, $"out{prefix}", column => Shuffle(columns[column].ToString(), place => RowAt(place, column)));
        string[] chunks = Declare(code, $"out{prefix}Chunk", k => Blend(placed, place => (k * side + place) % Length));
        string[] registers = lanes.Bits == 128 ? chunks :
        [
            $"Simd.JoinLower({chunks[0]}, {chunks[1]})",
            $"Simd.Blend({chunks[2]}, {chunks[0]}, 0b{new string('1', side)}{new string('0', side)})",
            $"Simd.JoinUpper({chunks[1]}, {chunks[2]})",
        ];
        return registers.Select((register, k) => new Output(register, pointer, $"{k * lanes.Count}"));
    }

    private static int Scalar(int row, int column) => Length * row + column;

    private int RowAt(int place, int column) => Enumerable.Range(0, side).Single(row => Scalar(row, column) % side == place);

    /// <summary>Takes each place from the register that <paramref name="sourceOf"/> gives for it.</summary>
    private string Blend(string[] registers, Func<int, int> sourceOf)
    {
        int[] sources = [.. Enumerable.Range(0, side).Select(sourceOf).Distinct()];
        return sources.Skip(1).Aggregate(registers[sources[0]], (blended, source) =>
            $"Simd.Blend({blended}, {registers[source]}, {Enumerable.Range(0, lanes.Count).Sum(lane => sourceOf(lane % side) == source ? 1 << lane : 0)})");
    }

    private string Shuffle(string register, Func<int, int> sourceOf)
    {
        int[] indices = [.. Enumerable.Range(0, lanes.Count).Select(lane => lane - lane % side + sourceOf(lane % side))];
        return indices.SequenceEqual(Enumerable.Range(0, lanes.Count)) ? register
            : $"{lanes.Api}.Shuffle({register}, {lanes.Api}.Create({string.Join(", ", indices)}))";
    }

    private string[] Declare(CodeWriter code, string name, Func<int, string> value) => [.. Enumerable.Range(0, Length).Select(k =>
    {
        code.Line($"{lanes.Type} {name}{k} = {value(k)};");
        return $"{name}{k}";
    })];
}
