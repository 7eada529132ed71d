using PluckerGen;

namespace PaperExperiment;

/// <summary>The generated members that are timed. The three structs differ only in their method.</summary>
internal interface ILine<TSelf> where TSelf : struct, ILine<TSelf>
{
    TSelf Corrected();

    static abstract void Correct(ReadOnlySpan<TSelf> source, Span<TSelf> destination);
}

[Plucker(Method = CorrectionMethod.Lmpc)]
internal readonly partial record struct LmpcLine(double Dx, double Dy, double Dz, double Mx, double My, double Mz) : ILine<LmpcLine>;

[Plucker(Method = CorrectionMethod.BsLsvd)]
internal readonly partial record struct BsLsvdLine(double Dx, double Dy, double Dz, double Mx, double My, double Mz) : ILine<BsLsvdLine>;

[Plucker(Method = CorrectionMethod.Bs)]
internal readonly partial record struct BsLine(double Dx, double Dy, double Dz, double Mx, double My, double Mz) : ILine<BsLine>;
