using PluckerGen;

namespace PaperExperiment;

/// <summary>The calls that are timed. Being generic, they inline, so no delegate call is counted per line.</summary>
internal interface ILine<TSelf> where TSelf : struct, ILine<TSelf>
{
    TSelf CorrectOne();

    static abstract void CorrectAll(ReadOnlySpan<TSelf> source, Span<TSelf> destination);
}

[Plucker(Method = CorrectionMethod.Lmpc)]
internal readonly partial record struct LmpcLine(double Dx, double Dy, double Dz, double Mx, double My, double Mz) : ILine<LmpcLine>
{
    public LmpcLine CorrectOne() => Corrected();

    public static void CorrectAll(ReadOnlySpan<LmpcLine> source, Span<LmpcLine> destination) => Correct(source, destination);
}

[Plucker(Method = CorrectionMethod.BsLsvd)]
internal readonly partial record struct BsLsvdLine(double Dx, double Dy, double Dz, double Mx, double My, double Mz) : ILine<BsLsvdLine>
{
    public BsLsvdLine CorrectOne() => Corrected();

    public static void CorrectAll(ReadOnlySpan<BsLsvdLine> source, Span<BsLsvdLine> destination) => Correct(source, destination);
}

[Plucker(Method = CorrectionMethod.Bs)]
internal readonly partial record struct BsLine(double Dx, double Dy, double Dz, double Mx, double My, double Mz) : ILine<BsLine>
{
    public BsLine CorrectOne() => Corrected();

    public static void CorrectAll(ReadOnlySpan<BsLine> source, Span<BsLine> destination) => Correct(source, destination);
}
