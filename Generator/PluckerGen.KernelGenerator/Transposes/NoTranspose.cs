namespace PluckerGen.KernelGenerator;

/// <summary>For memory that already holds columns, <paramref name="stride"/> apart: a planar table, or one line in one lane.</summary>
internal sealed class NoTranspose(Lanes lanes, string stride) : ITranspose
{
    public Number Column(string pointer, int index) => lanes.Named(lanes.Load(pointer, $"{index} * {stride}"));

    public void Load(CodeWriter code, string pointer, Number[] columns)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            code.Line($"{lanes.Type} {columns[i]} = {Column(pointer, i)};");
        }
    }

    public IEnumerable<Output> Unload(CodeWriter code, string pointer, Number[] columns) =>
        columns.Select((column, i) => new Output(column.ToString(), pointer, $"{i} * {stride}"));
}
