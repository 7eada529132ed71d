using System.Runtime.InteropServices;

namespace PluckerGen.Benchmarks;

internal static class Data
{
    public const int InCache = 4096;
    public const int Frame = 1280 * 1024;

    /// <summary>Lines whose coordinates are uniform in (−1, 1), the same on every run.</summary>
    public static TLine[] Random<TLine, T>(int count)
        where TLine : unmanaged
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        var random = new Random(7);
        var lines = new TLine[count];
        foreach (ref T coordinate in Coordinates<TLine, T>(lines))
        {
            coordinate = T.CreateTruncating(2 * random.NextDouble() - 1);
        }

        return lines;
    }

    public static Span<T> Coordinates<TLine, T>(TLine[] lines)
        where TLine : unmanaged
        where T : unmanaged => MemoryMarshal.Cast<TLine, T>(lines.AsSpan());
}
