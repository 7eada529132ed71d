namespace PluckerGen.KernelGenerator;

/// <summary>Loops along one line, with neighbouring coordinates in the lanes of <paramref name="wide"/>.</summary>
/// <param name="code">Where the text goes.</param>
/// <param name="scalar">The lanes of everything that is not a vector's coordinate.</param>
/// <param name="wide">The lanes of the loops.</param>
internal abstract class AlongLineWriter(CodeWriter code, ScalarLanes scalar, Lanes wide) : LoopWriter(code, scalar)
{
    protected Lanes Wide => wide;

    protected override string Offset => "i";

    public override void Require(Condition condition)
    {
        using (Code.Block($"if ({!condition})"))
        {
            Code.Line("return false;");
        }
    }

    /// <summary>The variables live in the destination, which the result overwrites in the end.</summary>
    public override (Vector First, Vector Second) Variables(string firstName, Vector first, string secondName, Vector second)
    {
        Store("xOut", first, "yOut", second);
        return (Stored(firstName, "xOut"), Stored(secondName, "yOut"));
    }

    public override void Update(Vector first, Vector newFirst, Vector second, Vector newSecond) => Store("xOut", newFirst, "yOut", newSecond);

    public virtual void Store(string xPointer, Vector x, string yPointer, Vector y)
    {
        if (wide.Count > 1)
        {
            WriteStoreLoop($"for (nint i = 0; i <= n - {wide.Count}; i += {wide.Count})", wide, xPointer, x, yPointer, y);
        }

        WriteStoreLoop($"for (nint i = {(wide.Count > 1 ? $"n & ~{wide.Count - 1}" : "0")}; i < n; i++)", Lanes, xPointer, x, yPointer, y);
    }
}
