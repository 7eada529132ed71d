namespace PluckerGen.KernelGenerator;

/// <summary>A register, and its place in memory.</summary>
internal sealed record Output(string Register, string Pointer, string Offset);

/// <summary>Prints the moves between lines in memory and registers that hold one coordinate each, line k in lane k.</summary>
internal interface ITranspose
{
    /// <summary>Declares the columns.</summary>
    void Load(CodeWriter code, string pointer, Number[] columns);

    /// <summary>Prints the shuffles, and gives each register with where it goes.</summary>
    IEnumerable<Output> Unload(CodeWriter code, string pointer, Number[] columns);
}
