namespace PluckerGen.Numerics.Tests;

/// <summary>The promised bounds, against exact arithmetic.</summary>
public class AccuracyTests
{
    private static readonly double[] Weights = [1e-12, 0.01, 0.3, 1, 4, 1e9];

    [Fact]
    public void TheOracleGivesTheKnownAnswer()
    {
        ExactLine line = ExactLine.Of([1, 2, 3, 4, 5, 6]), nearest = line.Nearest();
        double[] known = [-0.775281963340463, -0.066599460248387, 0.642083042843689, 4.318694478800842, 5.027376981892918, 5.736059484984993];

        Assert.Equal(known, nearest.Rounded(), (x, y) => Math.Abs(x - y) < 2e-15);
        Assert.Equal(13.15421202072826, (line - nearest).Square.Rounded(), 13);
        Assert.InRange(nearest.Cosine, 0, 1e-100);
    }

    [Theory]
    [MemberData(nameof(Subject.Lmpc), MemberType = typeof(Subject))]
    public void LmpcGetsEachHalfRightToItsOwnSize(string name)
    {
        Subject subject = Subject.Named(name);
        foreach (double[] line in new Inputs(subject, 1).Hard(6000))
        {
            ExactLine input = ExactLine.Of(line), result = Valid(subject, line, null);
            Bits.AtMost(subject.Bound, input.ErrorPerHalf(result, input.Nearest()), "The error", line);
        }
    }

    [Theory]
    [MemberData(nameof(Subject.Lmpc), MemberType = typeof(Subject))]
    public void WeightedLmpcIsAsGoodAsTheConditionAllows(string name)
    {
        Subject subject = Subject.Named(name);
        foreach ((int i, double[] line) in new Inputs(subject, 2).Hard().Index())
        {
            double weight = subject.Round(Weights[i / 7 % Weights.Length]);
            ExactLine input = ExactLine.Of(line).Weighted(weight), result = Valid(subject, line, weight).Weighted(weight);
            Bits.AtMost(2 * subject.Bound * input.Condition, input.ErrorPerHalf(result, input.Nearest()), $"The error at weight {weight}", line);
        }
    }

    [Theory]
    [MemberData(nameof(Subject.Svd), MemberType = typeof(Subject))]
    public void BartoliSturmFindsTheNearestLine(string name)
    {
        Subject subject = Subject.Named(name);
        foreach ((int i, double[] line) in new Inputs(subject, 3).Hard(4000).Index())
        {
            double? weight = i % 5 < 3 ? null : subject.Round(Weights[i / 7 % Weights.Length]);
            ExactLine input = ExactLine.Of(line).Weighted(weight ?? 1), nearest = input.Nearest(), result = Valid(subject, line, weight).Weighted(weight ?? 1);
            if (!input.Square.IsZero)
            {
                Bits.AtMost(4 * subject.Bound * input.Condition, input.Relative(result, nearest), $"The error at weight {weight}", line);
                Bits.AtMost(4 * subject.Bound, input.Relative(result, input) - input.Relative(nearest, input), $"The extra distance at weight {weight}", line);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void WeightsOfZeroAndInfinityKeepOneHalfBitForBit(string name)
    {
        Subject subject = Subject.Named(name);
        int n = subject.Dimension;
        foreach (double[] line in new Inputs(subject, 4).Hard(1200))
        {
            ExactLine input = ExactLine.Of(line);
            Bits.Equal(line[..n], subject.Corrected(line, 0)[..n]);
            Bits.AtMost(subject.Bound, input.ErrorPerHalf(Valid(subject, line, 0), input.WithDirectionKept()), "The error at weight 0", line);

            Bits.Equal(line[n..], subject.Corrected(line, double.PositiveInfinity)[n..]);
            ExactLine momentKept = input.Swapped().WithDirectionKept().Swapped();
            Bits.AtMost(subject.Bound, input.ErrorPerHalf(Valid(subject, line, double.PositiveInfinity), momentKept), "The error at weight ∞", line);
        }
    }

    [Theory]
    [InlineData("Single", 3)]
    [InlineData("Double", 3)]
    [InlineData("Double", 40)]
    public void TheThreeMethodsAgree(string type, int n)
    {
        Subject lmpc = Subject.Named($"Lmpc{type}{n}");
        var inputs = new Inputs(lmpc, 5);
        for (int i = 0; i < 200; i++)
        {
            double[] line = inputs.Ordinary();
            ExactLine input = ExactLine.Of(line), expected = ExactLine.Of(lmpc.Corrected(line));
            foreach (string method in new[] { "Bs", "BsLsvd" })
            {
                ExactLine result = ExactLine.Of(Subject.Named($"{method}{type}{n}").Corrected(line));
                Bits.AtMost(5 * lmpc.Bound * input.Condition, input.Relative(result, expected), $"The distance of {method} from LMPC", line);
            }
        }
    }

    private static ExactLine Valid(Subject subject, double[] line, double? weight)
    {
        double[] corrected = subject.Corrected(line, weight);
        ExactLine result = ExactLine.Of(corrected);
        Bits.AtMost(256, result.Cosine / subject.Epsilon, $"The cosine in ε at weight {weight}", line);
        Assert.True(subject.IsValid(corrected));
        return result;
    }
}
