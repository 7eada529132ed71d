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
    [MemberData(nameof(LineType.Lmpc), MemberType = typeof(LineType))]
    public void LmpcGetsEachHalfRightToItsOwnSize(string name)
    {
        LineType type = LineType.Named(name);
        foreach (double[] line in new Inputs(type, 1).Hard(6000))
        {
            ExactLine input = ExactLine.Of(line), result = Valid(type, line, null);
            Bits.AtMost(type.Bound, input.ErrorPerHalf(result, input.Nearest()), "The error", line);
        }
    }

    [Theory]
    [MemberData(nameof(LineType.Lmpc), MemberType = typeof(LineType))]
    public void WeightedLmpcIsAsGoodAsTheConditionAllows(string name)
    {
        LineType type = LineType.Named(name);
        foreach ((int i, double[] line) in new Inputs(type, 2).Hard().Index())
        {
            double weight = type.Round(Weights[i / 7 % Weights.Length]);
            ExactLine input = ExactLine.Of(line).Weighted(weight), result = Valid(type, line, weight).Weighted(weight);
            Bits.AtMost(2 * type.Bound * input.Condition, input.ErrorPerHalf(result, input.Nearest()), $"The error at weight {weight}", line);
        }
    }

    [Theory]
    [MemberData(nameof(LineType.Svd), MemberType = typeof(LineType))]
    public void BartoliSturmFindsTheNearestLine(string name)
    {
        LineType type = LineType.Named(name);
        foreach ((int i, double[] line) in new Inputs(type, 3).Hard(4000).Index())
        {
            double? weight = i % 5 < 3 ? null : type.Round(Weights[i / 7 % Weights.Length]);
            ExactLine input = ExactLine.Of(line).Weighted(weight ?? 1), nearest = input.Nearest(), result = Valid(type, line, weight).Weighted(weight ?? 1);
            if (!input.Square.IsZero)
            {
                Bits.AtMost(4 * type.Bound * input.Condition, input.Relative(result, nearest), $"The error at weight {weight}", line);
                Bits.AtMost(4 * type.Bound, input.Relative(result, input) - input.Relative(nearest, input), $"The extra distance at weight {weight}", line);
            }
        }
    }

    [Theory]
    [MemberData(nameof(LineType.All), MemberType = typeof(LineType))]
    public void WeightsOfZeroAndInfinityKeepOneHalfBitForBit(string name)
    {
        LineType type = LineType.Named(name);
        int n = type.Dimension;
        foreach (double[] line in new Inputs(type, 4).Hard(1200))
        {
            ExactLine input = ExactLine.Of(line);
            Bits.Equal(line[..n], type.Corrected(line, 0)[..n]);
            Bits.AtMost(type.Bound, input.ErrorPerHalf(Valid(type, line, 0), input.WithDirectionKept()), "The error at weight 0", line);

            Bits.Equal(line[n..], type.Corrected(line, double.PositiveInfinity)[n..]);
            ExactLine momentKept = input.Swapped().WithDirectionKept().Swapped();
            Bits.AtMost(type.Bound, input.ErrorPerHalf(Valid(type, line, double.PositiveInfinity), momentKept), "The error at weight ∞", line);
        }
    }

    [Theory]
    [InlineData("Single", 3)]
    [InlineData("Double", 3)]
    [InlineData("Double", 40)]
    public void TheThreeMethodsAgree(string type, int n)
    {
        LineType lmpc = LineType.Named($"Lmpc{type}{n}");
        var inputs = new Inputs(lmpc, 5);
        for (int i = 0; i < 200; i++)
        {
            double[] line = inputs.Ordinary();
            ExactLine input = ExactLine.Of(line), expected = ExactLine.Of(lmpc.Corrected(line));
            foreach (string method in new[] { "Bs", "BsLsvd" })
            {
                ExactLine result = ExactLine.Of(LineType.Named($"{method}{type}{n}").Corrected(line));
                Bits.AtMost(5 * lmpc.Bound * input.Condition, input.Relative(result, expected), $"The distance of {method} from LMPC", line);
            }
        }
    }

    private static ExactLine Valid(LineType type, double[] line, double? weight)
    {
        double[] corrected = type.Corrected(line, weight);
        ExactLine result = ExactLine.Of(corrected);
        Bits.AtMost(256, result.Cosine / type.Epsilon, $"The cosine in ε at weight {weight}", line);
        Assert.True(type.IsValid(corrected));
        return result;
    }
}
