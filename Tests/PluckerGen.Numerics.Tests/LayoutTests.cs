using System.Numerics;
using System.Runtime.InteropServices;

namespace PluckerGen.Numerics.Tests;

/// <summary><c>CorrectSplit</c> and <c>CorrectAlongAxis</c>.</summary>
public class LayoutTests
{
    [Theory]
    [MemberData(nameof(LineType.Lmpc), MemberType = typeof(LineType))]
    public void EveryLayoutGivesTheBitsOfSingleCalls(string name)
    {
        LineType type = LineType.Named(name);
        int n = type.Dimension;
        (int Maps, int Pixels)[] sizes = n > 40 ? [(2, 3)] : n > 4 ? [(0, 4), (40, 2), (2, 37)] : [(0, 4), (3, 0), (1, 1), (200, 3), (2, 601)];
        foreach ((int maps, int pixels) in sizes)
        {
            double[][] lines = new Inputs(type, maps).Mixed(maps * pixels);
            double? weight = maps == 2 ? 0.25 : null;
            double[][] expected = [.. lines.Select(line => type.Corrected(line, weight))];

            Bits.Equal(Halves(expected), Split(type, Halves(lines), weight));
            Bits.Equal(Tables.Interleaved(expected), AlongAxis(type, Tables.Interleaved(lines), [maps, pixels, 2 * n], -1, weight));
            Bits.Equal(Maps(expected, pixels), AlongAxis(type, Maps(lines, pixels), [maps, 2 * n, 1, pixels], 1, weight));
        }
    }

    [Fact]
    public void VectorsAreTakenAsTheyAre()
    {
        Vector3[] directions = [new(1, 0, 0), new(0, 2, 0)], moments = [new(3, 4, 0), new(0, 2, 5)];
        float[] table = [1, 0, 0, 3, 4, 0, 0, 2, 0, 0, 2, 5];
        PluckerCorrection.CorrectInterleaved(table, 3);
        Vector3[] kept = [.. directions], moved = [.. moments];

        PluckerCorrection.CorrectSplit(directions, moments);
        PluckerCorrection.CorrectSplit(kept, moved, 0);

        Assert.Equal(table, MemoryMarshal.Cast<Vector3, float>([directions[0], moments[0], directions[1], moments[1]]).ToArray());
        Assert.Equal([new(1, 0, 0), new(0, 2, 0), new(0, 4, 0), new(0, 0, 5)], kept.Concat(moved));
    }

    [Theory]
    [InlineData(new[] { 2, 6, 19 }, 1, "shape")]
    [InlineData(new[] { -2, 6, -20 }, 1, "shape")]
    [InlineData(new[] { 6, 8, 5, 641, 6700417 }, 0, "shape")] // 240 × (2³² + 1)
    [InlineData(new[] { 8, 6, 5 }, 2, "axis")]
    [InlineData(new[] { 2, 6, 20 }, 0, "axis")]
    [InlineData(new[] { 2, 6, 20 }, 3, "axis")]
    [InlineData(new[] { 2, 6, 20 }, -4, "axis")]
    [InlineData(new int[0], 0, "axis")]
    public void AShapeThatDoesNotFitIsRefused(int[] shape, int axis, string parameter) =>
        AssertRefused(parameter, numbers => PluckerCorrection.CorrectAlongAxis(numbers, shape, axis));

    [Theory]
    [InlineData(6, 6, 9, 3, "moments")]
    [InlineData(6, 3, 6, 3, "moments")]
    [InlineData(6, 0, 6, 3, "moments")]
    [InlineData(7, 7, 7, 3, "directions")]
    [InlineData(6, 6, 6, 1, "dimension")]
    public void HalvesThatDoNotFitAreRefused(int directions, int momentsStart, int moments, int dimension, string parameter) =>
        AssertRefused(parameter, numbers => PluckerCorrection.CorrectSplit(numbers.AsSpan(0, directions), numbers.AsSpan(momentsStart, moments), dimension));

    [Fact]
    public void ABadWeightIsRefused()
    {
        AssertRefused("momentWeight", numbers => PluckerCorrection.CorrectSplit(numbers.AsSpan(0, 6), numbers.AsSpan(6, 6), 3, -1));
        AssertRefused("momentWeight", numbers => PluckerCorrection.CorrectAlongAxis(numbers, [2, 6, 20], 1, double.NaN));
    }

    [Fact]
    public void NothingIsAllocated()
    {
        float[] numbers = [.. Enumerable.Range(0, 2400).Select(i => i % 13 * 1e20f)];
        int[][] shapes = [[2, 6, 200], [200, 6, 2], [4, 600]];
        Assert.Contains(0, Enumerable.Range(0, 4).Select(_ =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            PluckerCorrection.CorrectSplit(numbers.AsSpan(0, 1200), numbers.AsSpan(1200), 3);
            foreach (int[] shape in shapes)
            {
                PluckerCorrection.CorrectAlongAxis(numbers, shape, 1);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }));
    }

    private static void AssertRefused(string parameter, Action<double[]> call)
    {
        double[] original = [.. Enumerable.Range(1, 240).Select(i => (double)i)], numbers = [.. original];

        Assert.Equal(parameter, Assert.ThrowsAny<ArgumentException>(() => call(numbers)).ParamName);
        Assert.Equal(original, numbers);
    }

    private static double[] Halves(double[][] lines) => [.. lines.SelectMany(line => line[..(line.Length / 2)]), .. lines.SelectMany(line => line[(line.Length / 2)..])];

    private static double[] Maps(double[][] lines, int pixels) => [.. lines.Chunk(Math.Max(pixels, 1)).SelectMany(Tables.Planar)];

    private static double[] Split(LineType type, double[] values, double? weight)
    {
        float[] singles = [.. values.Select(value => (float)value)];
        int half = values.Length / 2, n = type.Dimension;
        Action run = (type.IsSingle, weight) switch
        {
            (true, null) => () => PluckerCorrection.CorrectSplit(singles.AsSpan(0, half), singles.AsSpan(half), n),
            (true, double w) => () => PluckerCorrection.CorrectSplit(singles.AsSpan(0, half), singles.AsSpan(half), n, (float)w),
            (_, null) => () => PluckerCorrection.CorrectSplit(values.AsSpan(0, half), values.AsSpan(half), n),
            (_, double w) => () => PluckerCorrection.CorrectSplit(values.AsSpan(0, half), values.AsSpan(half), n, w),
        };
        run();
        return type.IsSingle ? [.. singles.Select(value => (double)value)] : values;
    }

    private static double[] AlongAxis(LineType type, double[] values, int[] shape, int axis, double? weight)
    {
        float[] singles = [.. values.Select(value => (float)value)];
        Action run = (type.IsSingle, weight) switch
        {
            (true, null) => () => PluckerCorrection.CorrectAlongAxis(singles, shape, axis),
            (true, double w) => () => PluckerCorrection.CorrectAlongAxis(singles, shape, axis, (float)w),
            (_, null) => () => PluckerCorrection.CorrectAlongAxis(values, shape, axis),
            (_, double w) => () => PluckerCorrection.CorrectAlongAxis(values, shape, axis, w),
        };
        run();
        return type.IsSingle ? [.. singles.Select(value => (double)value)] : values;
    }
}
