namespace PluckerGen.Numerics.Tests;

/// <summary>Batch calls give the bits of single calls, whatever a line's place and neighbours.</summary>
public class BatchTests
{
    private static readonly double?[] Weights = [null, 1, 0.3, 50, 0, double.PositiveInfinity];

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void EveryCallGivesTheBitsOfSingleCalls(string name)
    {
        Subject subject = Subject.Named(name);
        double[][] lines = new Inputs(subject, 1).Mixed(Math.Max(19, 2000 / subject.Dimension));
        foreach (double? weight in Weights)
        {
            double[] expected = [.. lines.SelectMany(line => subject.Corrected(line, weight))];
            foreach (BatchCall call in Enum.GetValues<BatchCall>())
            {
                Bits.Equal(expected, subject.Correct(call, [.. lines.SelectMany(line => line)], weight));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void EveryLengthAroundTheVectorWidthsIsCorrectedToItsEnd(string name)
    {
        Subject subject = Subject.Named(name);
        int longest = subject.Dimension <= 7 ? 145 : subject.Dimension <= 64 ? 35 : 3, length = 2 * subject.Dimension;
        var inputs = new Inputs(subject, 2);
        double[][] lines = [.. Enumerable.Range(0, longest).Select(i => i % 29 == 28 ? inputs.NearlyTied() : inputs.Ordinary())];
        double[] source = [.. lines.SelectMany(line => line)], expected = [.. lines.SelectMany(line => subject.Corrected(line))];
        for (int count = 0; count <= longest; count++)
        {
            Bits.Equal(expected[..(count * length)], subject.Correct(BatchCall.InPlace, source[..(count * length)]));
            Bits.Equal(expected[..(count * length)], subject.Correct(BatchCall.IntoAnother, source[..(count * length)]));
        }
    }

    [Theory]
    [InlineData("LmpcSingle3", 70_001)]
    [InlineData("BsLsvdDouble7", 20_003)]
    [InlineData("LmpcDouble1024", 203)]
    public void ManyChunksInParallelGiveTheSameBits(string name, int count)
    {
        Subject subject = Subject.Named(name);
        double[] lines = [.. new Inputs(subject, 3).Mixed(count).SelectMany(line => line)];

        Bits.Equal(subject.Correct(BatchCall.InPlace, lines, 0.3), subject.Correct(BatchCall.Parallel, lines, 0.3));
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void NothingIsAllocatedOnAnyPath(string name)
    {
        Subject subject = Subject.Named(name);
        double[] lines = [.. new Inputs(subject, 4).Mixed(50).SelectMany(line => line)];

        // The runtime itself may allocate while it compiles a method, so the first passes need not be clean.
        Assert.Contains(0, Enumerable.Range(0, 4).Select(_ => subject.BytesAllocated(lines)));
    }
}
