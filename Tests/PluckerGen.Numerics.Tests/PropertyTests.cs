using CsCheck;

namespace PluckerGen.Numerics.Tests;

/// <summary>What any nearest-line map must do. These need no oracle.</summary>
public class PropertyTests
{
    private const int Cases = 300;

    /// <summary>Away from ties, where the answer jumps.</summary>
    private static readonly Gen<double[]> Lines = Gen.Int[-1_000_000, 1_000_000].Select(i => i / 1000.0).Array[6].Where(line => ExactLine.Of(line).Condition is > 0 and < 20);

    public static TheoryData<string> Methods => ["LmpcDouble3", "BsDouble3", "BsLsvdDouble3"];

    [Theory]
    [MemberData(nameof(Methods))]
    public void ScalingTheInputScalesTheAnswer(string name) => ForAll(Gen.Select(Lines, Gen.Int[-900, 900]), sample =>
    {
        (double[] line, int exponent) = sample;
        double[] result = LineType.Named(name).Corrected([.. line.Select(value => Math.ScaleB(3 * value, exponent))]);
        AssertClose(LineType.Named(name).Corrected(line), [.. result.Select(value => Math.ScaleB(value, -exponent) / 3)], line);
    });

    [Theory]
    [MemberData(nameof(Methods))]
    public void SwappingTheHalvesSwapsTheAnswer(string name) => ForAll(Lines, line =>
        AssertClose(Swap(LineType.Named(name).Corrected(line)), LineType.Named(name).Corrected(Swap(line)), line));

    [Theory]
    [MemberData(nameof(Methods))]
    public void RotatingTheInputRotatesTheAnswer(string name) => ForAll(Gen.Select(Lines, Gen.Double[0, 7], Gen.Double[0, 7]), sample =>
    {
        double[] Turn(double[] line) => Rotate(Rotate(line, 0, sample.Item2), 1, sample.Item3);
        AssertClose(Turn(LineType.Named(name).Corrected(sample.Item1)), LineType.Named(name).Corrected(Turn(sample.Item1)), sample.Item1);
    });

    [Theory]
    [MemberData(nameof(Methods))]
    public void CorrectingTwiceChangesNothingMore(string name) => ForAll(Lines, line =>
    {
        double[] once = LineType.Named(name).Corrected(line);
        AssertClose(once, LineType.Named(name).Corrected(once), line);
    });

    [Theory]
    [MemberData(nameof(Methods))]
    public void NoValidLineNearOrFarIsCloser(string name) => ForAll(Gen.Select(Lines, Lines, Gen.Int[0, 20]), sample =>
    {
        (double[] line, double[] step, int halvings) = sample;
        double[] result = LineType.Named(name).Corrected(line);
        ExactLine input = ExactLine.Of(line), rival = ExactLine.Of([.. result.Zip(step, (x, dx) => x + Math.ScaleB(dx, -halvings))]).WithDirectionKept();
        Bits.AtMost(input.Relative(rival, input) + 1e-14, input.Relative(ExactLine.Of(result), input), "The distance", line);
    });

    // CsCheck's own seed fixes only its first case, so every case is drawn from one seeded stream.
    private static void ForAll<T>(Gen<T> cases, Action<T> check)
    {
        var stream = new PCG(1, 2016);
        for (int i = 0; i < Cases; i++)
        {
            check(cases.Generate(stream, null, out _));
        }
    }

    private static void AssertClose(double[] expected, double[] actual, double[] line) =>
        Bits.AtMost(1e-13, ExactLine.Of(line).Relative(ExactLine.Of(expected), ExactLine.Of(actual)), "The difference", line);

    private static double[] Swap(double[] line) => [.. line[3..], .. line[..3]];

    private static double[] Rotate(double[] line, int axis, double angle)
    {
        double[] turned = [.. line];
        foreach (int i in new[] { axis, axis + 3 })
        {
            (turned[i], turned[i + 1]) = (Math.Cos(angle) * line[i] - Math.Sin(angle) * line[i + 1], Math.Sin(angle) * line[i] + Math.Cos(angle) * line[i + 1]);
        }

        return turned;
    }
}
