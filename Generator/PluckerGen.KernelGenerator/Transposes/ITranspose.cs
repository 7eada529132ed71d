namespace PluckerGen.KernelGenerator;

/// <summary>Prints the moves between lines in memory and registers that hold one coordinate each, line k in lane k.</summary>
internal interface ITranspose
{
    /// <summary>Declares the columns.</summary>
    void Load(CodeWriter code, string pointer, Number[] columns);

    void Store(CodeWriter code, string pointer, Number[] columns);
}
