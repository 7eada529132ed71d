namespace PluckerGen.Numerics.Tests.Fixtures;

/// <summary>The two layouts of many lines.</summary>
public static class Tables
{
    public static double[] Interleaved(double[][] lines) => [.. lines.SelectMany(line => line)];

    public static double[] Planar(double[][] lines) =>
        [.. Enumerable.Range(0, lines.FirstOrDefault()?.Length ?? 0).SelectMany(k => lines.Select(line => line[k]))];
}
