using System.Runtime.InteropServices;

namespace PluckerGen.Numerics.Tests;

/// <summary>Batch calls give the bits of single calls, whatever a line's place and neighbours.</summary>
public class BatchTests
{
    private static readonly double?[] Weights = [null, 1, 0.3, 50, 0, double.PositiveInfinity];

    [Theory]
    [MemberData(nameof(LineType.All), MemberType = typeof(LineType))]
    public void EveryCallGivesTheBitsOfSingleCalls(string name)
    {
        LineType type = LineType.Named(name);
        double[][] lines = new Inputs(type, 1).Mixed(Math.Max(19, 2000 / type.Dimension));
        foreach (double? weight in Weights)
        {
            double[] expected = [.. lines.SelectMany(line => type.Corrected(line, weight))];
            foreach (BatchCall call in Enum.GetValues<BatchCall>())
            {
                Bits.Equal(expected, type.Correct(call, [.. lines.SelectMany(line => line)], weight));
            }
        }
    }

    [Theory]
    [MemberData(nameof(LineType.All), MemberType = typeof(LineType))]
    public void EveryLengthAroundTheVectorWidthsIsCorrectedToItsEnd(string name)
    {
        LineType type = LineType.Named(name);
        int longest = type.Dimension <= 7 ? 145 : type.Dimension <= 64 ? 35 : 3, length = 2 * type.Dimension;
        var inputs = new Inputs(type, 2);
        double[][] lines = [.. Enumerable.Range(0, longest).Select(i => i % 29 == 28 ? inputs.NearlyTied() : inputs.Ordinary())];
        double[] source = [.. lines.SelectMany(line => line)], expected = [.. lines.SelectMany(line => type.Corrected(line))];
        for (int count = 0; count <= longest; count++)
        {
            Bits.Equal(expected[..(count * length)], type.Correct(BatchCall.InPlace, source[..(count * length)]));
            Bits.Equal(expected[..(count * length)], type.Correct(BatchCall.IntoAnother, source[..(count * length)]));
        }
    }

    [Theory]
    [InlineData("LmpcSingle3", 70_001)]
    [InlineData("BsLsvdDouble7", 20_003)]
    [InlineData("LmpcDouble1024", 203)]
    public void ManyChunksInParallelGiveTheSameBits(string name, int count)
    {
        LineType type = LineType.Named(name);
        double[] lines = [.. new Inputs(type, 3).Mixed(count).SelectMany(line => line)];

        Bits.Equal(type.Correct(BatchCall.InPlace, lines, 0.3), type.Correct(BatchCall.Parallel, lines, 0.3));
    }

    [Fact]
    public void ADestinationLargerThanTheCacheGetsTheSameBits()
    {
        LineType type = LineType.Named(nameof(LmpcSingle3));
        var inputs = new Inputs(type, 5);
        double[][] part = [.. inputs.Mixed(100), .. Enumerable.Range(0, 9901).Select(_ => inputs.Ordinary())];
        LmpcSingle3[] few = MemoryMarshal.Cast<float, LmpcSingle3>([.. Tables.Interleaved(part).Select(value => (float)value)]).ToArray();
        LmpcSingle3[] source = [.. Enumerable.Repeat(few, 80).SelectMany(lines => lines)], destination = new LmpcSingle3[source.Length];

        LmpcSingle3.Correct(source, destination);
        LmpcSingle3.Correct(source);

        Assert.True(MemoryMarshal.AsBytes(source.AsSpan()).SequenceEqual(MemoryMarshal.AsBytes(destination.AsSpan())));
    }

    [Theory]
    [MemberData(nameof(LineType.All), MemberType = typeof(LineType))]
    public void NothingIsAllocatedOnAnyPath(string name)
    {
        LineType type = LineType.Named(name);
        double[] lines = [.. new Inputs(type, 4).Mixed(50).SelectMany(line => line)];

        // The runtime itself may allocate while it compiles a method, so the first passes need not be clean.
        Assert.Contains(0, Enumerable.Range(0, 4).Select(_ => type.BytesAllocated(lines)));
    }
}
