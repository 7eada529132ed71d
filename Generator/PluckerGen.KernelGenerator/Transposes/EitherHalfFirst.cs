namespace PluckerGen.KernelGenerator;

/// <summary>Lets one kernel serve lines that hold the moment first too, by exchanging registers at both ends.</summary>
internal sealed class EitherHalfFirst(ITranspose inMemoryOrder, Lanes lanes) : ITranspose
{
    public void Load(CodeWriter code, string pointer, Number[] columns)
    {
        inMemoryOrder.Load(code, pointer, columns);
        Exchange(code, columns);
    }

    public IEnumerable<Output> Unload(CodeWriter code, string pointer, Number[] columns)
    {
        Exchange(code, columns);
        return inMemoryOrder.Unload(code, pointer, columns);
    }

    private void Exchange(CodeWriter code, Number[] columns)
    {
        using (code.Block("if (isMomentFirst)"))
        {
            for (int i = 0, n = columns.Length / 2; i < n; i++)
            {
                code.Line($"{lanes.Type} held{i} = {columns[i]}; {columns[i]} = {columns[n + i]}; {columns[n + i]} = held{i};");
            }
        }
    }
}
