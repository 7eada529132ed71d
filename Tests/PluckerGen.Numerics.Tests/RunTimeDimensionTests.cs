using System.Numerics;

namespace PluckerGen.Numerics.Tests;

/// <summary><see cref="PluckerCorrection"/>, against the generated code that the other tests check against the oracle.</summary>
public class RunTimeDimensionTests
{
    private delegate void LineCall<T>(Span<T> direction, Span<T> moment);

    private delegate void TableCall<T>(Span<T> coordinates, int dimension);

    [Theory]
    [MemberData(nameof(LineType.Lmpc), MemberType = typeof(LineType))]
    public void EveryLayoutGivesTheBitsOfGeneratedCode(string name)
    {
        LineType type = LineType.Named(name);
        if (type.IsSingle)
        {
            Compare<float>(type, null, PluckerCorrection.Correct, PluckerCorrection.CorrectInterleaved, PluckerCorrection.CorrectPlanar);
            Compare<float>(
                type, 0.3f, (a, b) => PluckerCorrection.Correct(a, b, 0.3f),
                (table, n) => PluckerCorrection.CorrectInterleaved(table, n, 0.3f), (table, n) => PluckerCorrection.CorrectPlanar(table, n, 0.3f));
        }
        else
        {
            Compare<double>(type, null, PluckerCorrection.Correct, PluckerCorrection.CorrectInterleaved, PluckerCorrection.CorrectPlanar);
            Compare<double>(
                type, 0.3, (a, b) => PluckerCorrection.Correct(a, b, 0.3),
                (table, n) => PluckerCorrection.CorrectInterleaved(table, n, 0.3), (table, n) => PluckerCorrection.CorrectPlanar(table, n, 0.3));
        }
    }

    /// <summary>A long table starts with a few lines on their own, as many as it takes to align the rest.</summary>
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(7)]
    public void ATableMayStartAtAnyAddress(int n)
    {
        LineType type = LineType.Named($"LmpcSingle{n}");
        double[][] lines = new Inputs(type, 1).Mixed(530), expected = [.. lines.Select(line => type.Corrected(line))];
        for (int offset = 0; offset < 16; offset++)
        {
            float[] rows = [.. new float[offset], .. Narrow<float>(Tables.Interleaved(lines))], columns = [.. new float[offset], .. Narrow<float>(Tables.Planar(lines))];

            PluckerCorrection.CorrectInterleaved(rows.AsSpan(offset), n);
            PluckerCorrection.CorrectPlanar(columns.AsSpan(offset), n);

            Bits.Equal([.. new double[offset], .. Tables.Interleaved(expected)], [.. rows]);
            Bits.Equal([.. new double[offset], .. Tables.Planar(expected)], [.. columns]);
        }
    }

    /// <summary>A pattern repeated has the pattern's answer repeated, and is the worst case for a long sum.</summary>
    [Theory]
    [InlineData(1f, 0.3f)]
    [InlineData(1e30f, 0.3f)]
    [InlineData(1f, 0.1001f)]
    public void AMillionDimensionsAreAccurateOnASmallStack(float scale, float secondMoment)
    {
        const int N = 1_000_000;
        float[] pattern = [0.1f * scale, 0.1f * scale, 0.1f * scale, secondMoment * scale];
        float[] line = [.. Enumerable.Range(0, 2 * N).Select(i => pattern[2 * (i / N) + i % 2])], planar = [.. line];
        var thread = new Thread(
            () =>
            {
                PluckerCorrection.Correct(line.AsSpan(0, N), line.AsSpan(N));
                PluckerCorrection.CorrectPlanar(planar, N);
            },
            maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();

        ExactLine input = ExactLine.Of([.. pattern]), result = ExactLine.Of([line[0], line[1], line[^2], line[^1]]);
        Assert.InRange(input.ErrorPerHalf(result, input.Nearest()), 0, 16.0 / (1 << 23));
        Assert.InRange(result.Cosine, 0, 256.0 / (1 << 23));
        Assert.True(line.AsSpan(2, N - 2).SequenceEqual(line.AsSpan(0, N - 2)) && line.AsSpan().SequenceEqual(planar));
    }

    private static void Compare<T>(LineType type, double? weight, LineCall<T> one, TableCall<T> interleaved, TableCall<T> planar) where T : IFloatingPointIeee754<T>
    {
        int n = type.Dimension;
        foreach (int count in n > 64 ? [0, 1, 19] : new[] { 0, 1, 15, 16, 17, 64, 211 })
        {
            double[][] lines = new Inputs(type, count).Mixed(count), expected = [.. lines.Select(line => type.Corrected(line, weight))];
            T[] single = Narrow<T>(Tables.Interleaved(lines)), rows = [.. single], columns = Narrow<T>(Tables.Planar(lines));
            for (int i = 0; i < count; i++)
            {
                one(single.AsSpan(2 * n * i, n), single.AsSpan(2 * n * i + n, n));
            }

            interleaved(rows, n);
            planar(columns, n);

            Bits.Equal(Tables.Interleaved(expected), [.. single.Select(double.CreateTruncating)]);
            Bits.Equal(Tables.Interleaved(expected), [.. rows.Select(double.CreateTruncating)]);
            Bits.Equal(Tables.Planar(expected), [.. columns.Select(double.CreateTruncating)]);
        }
    }

    private static T[] Narrow<T>(double[] values) where T : IFloatingPointIeee754<T> => [.. values.Select(T.CreateTruncating)];
}
