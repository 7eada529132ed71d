using System.Runtime.InteropServices;

namespace PaperExperiment;

internal delegate void Correction(ReadOnlySpan<double> pairs, Span<double> answers);

/// <param name="PaperSeconds">The total that Cardoso, Miraldo and Araujo (ICPR 2016) report for 10⁶ pairs in MATLAB.</param>
internal sealed record Method(string Name, double PaperSeconds, Correction OneByOne, Correction Batch)
{
    public static readonly Method[] All =
    [
        Of<LmpcLine>("LMPC", 6.5797),
        Of<BsLsvdLine>("BS-LSVD", 14.0058),
        Of<BsLine>("BS", 43.688),
    ];

    private static Method Of<T>(string name, double paperSeconds) where T : struct, ILine<T> =>
        new(name, paperSeconds, CorrectOneByOne<T>, CorrectBatch<T>);

    private static void CorrectOneByOne<T>(ReadOnlySpan<double> pairs, Span<double> answers) where T : struct, ILine<T>
    {
        ReadOnlySpan<T> source = MemoryMarshal.Cast<double, T>(pairs);
        Span<T> destination = MemoryMarshal.Cast<double, T>(answers);
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = source[i].CorrectOne();
        }
    }

    private static void CorrectBatch<T>(ReadOnlySpan<double> pairs, Span<double> answers) where T : struct, ILine<T> =>
        T.CorrectAll(MemoryMarshal.Cast<double, T>(pairs), MemoryMarshal.Cast<double, T>(answers));
}
