namespace PluckerGen.KernelGenerator;

/// <summary>With a single lane, a line in memory is already its columns.</summary>
internal sealed class NoTranspose(CodeWriter code, Lanes lanes) : ITranspose
{
    public void Load(string pointer, Number[] columns) =>
        code.Wrapped($"{lanes.Type} {string.Join(", ", columns.Select((column, i) => $"{column} = {pointer}[{i}]"))};");

    public void Store(string pointer, Number[] columns)
    {
        for (int i = 0; i < columns.Length; i++)
        {
            code.Line($"{pointer}[{i}] = {columns[i]};");
        }
    }
}
