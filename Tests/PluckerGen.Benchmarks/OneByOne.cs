namespace PluckerGen.Benchmarks;

internal static class OneByOne
{
    public static void Correct<TLine, T>(TLine[] source, TLine[] destination) where TLine : unmanaged, ILine<TLine, T>
    {
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = source[i].Corrected();
        }
    }
}
