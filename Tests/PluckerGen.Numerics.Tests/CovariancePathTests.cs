namespace PluckerGen.Numerics.Tests;

/// <summary>The fast formula, the general solver and the border between them, against answers that are known exactly.</summary>
public class CovariancePathTests
{
    public static TheoryData<bool, int> ScalarsAndDimensions { get; } = new() { { false, 2 }, { false, 3 }, { false, 4 }, { true, 2 }, { true, 3 }, { true, 4 } };

    [Theory]
    [MemberData(nameof(ScalarsAndDimensions))]
    public void BothPathsGiveTheExactAnswerAndTheUsualLineTakesTheFastOne(bool isSingle, int n)
    {
        var calls = CovarianceCalls.In(isSingle);
        var random = new Random(n);
        int turnedDown = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            var known = KnownEstimate.Draw(random, n, 2 * n - trial % 2, Math.Pow(10, -0.5 - 2.5 * random.NextDouble())).Scaled(random.Next(-12, 13), random.Next(-40, 41));
            AssertAnswer(known, calls.General(known.Line, known.Covariance), calls.Epsilon);
            if (calls.Fast(known.Line, known.Covariance) is { } fast)
            {
                AssertAnswer(known, fast, calls.Epsilon);
            }
            else
            {
                turnedDown++;
            }
        }

        Assert.InRange(turnedDown, 0, 8);
    }

    [Theory]
    [MemberData(nameof(ScalarsAndDimensions))]
    public void TowardsATieTheGeneralSolverTakesOverWithoutAJump(bool isSingle, int n)
    {
        var calls = CovarianceCalls.In(isSingle);
        var random = new Random(n);
        HashSet<bool> paths = [];
        for (int trial = 0; trial < 300; trial++)
        {
            double gap = Math.Pow(10, -3 * random.NextDouble());
            var known = KnownEstimate.Draw(random, n, 2 * n - trial % 2, 1 - gap);
            paths.Add(calls.Fast(known.Line, known.Covariance) is null);

            // The problem's own condition grows as the gap closes.
            AssertAnswer(known, calls.Correct(known.Line, known.Covariance), calls.Epsilon, condition: Math.Max(1, 0.1 / gap));
        }

        Assert.Equal(2, paths.Count);
    }

    [Fact]
    public void AtTheEndsOfItsRangeTheFastFormulaIsRightOrGivesWay()
    {
        var calls = CovarianceCalls.In(isSingle: false);
        var random = new Random(1);
        HashSet<bool> paths = [];
        for (int trial = 0; trial < 1500; trial++)
        {
            var known = KnownEstimate.Draw(random, 3, 6 - trial % 2, 0.1).Scaled(random.Next(-90, 91), random.Next(-700, 701) / (1 + trial % 3));
            paths.Add(calls.Fast(known.Line, known.Covariance) is null);
            AssertAnswer(known, calls.Correct(known.Line, known.Covariance), calls.Epsilon);
        }

        Assert.Equal(2, paths.Count);
    }

    [Theory]
    [InlineData(true, 7)]
    [InlineData(false, 7)]
    [InlineData(false, 20)]
    public void LongLinesGetAllTheOutputs(bool isSingle, int n)
    {
        var calls = CovarianceCalls.In(isSingle);
        var random = new Random(n);
        for (int trial = 0; trial < 4; trial++)
        {
            var known = KnownEstimate.Draw(random, n, 2 * n - trial % 2, 0.2);
            AssertAnswer(known, calls.Correct(known.Line, known.Covariance), calls.Epsilon);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ACoordinateWithoutVarianceKeepsItsBitsOnTheFastPath(bool isSingle)
    {
        var calls = CovarianceCalls.In(isSingle);
        Outcome? result = calls.Fast([1, -0.0, 0.25, 0.5, 2, -1], CovarianceCalls.Diagonal(1, 0, 1, 0, 1, 1));

        Assert.NotNull(result);
        Bits.Equal([-0.0, 0.5, 0, 0], [result.Line[1], result.Line[3], result.Covariance[7], result.Covariance[21]]);
        Bits.AtMost(16 * calls.Epsilon, ExactLine.Of(result.Line).Cosine, "The cosine", result.Line);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AResultThatComesBackStaysAndSoDoesItsCovariance(bool isSingle)
    {
        var calls = CovarianceCalls.In(isSingle);
        var random = new Random(3);
        for (int trial = 0; trial < 300; trial++)
        {
            var known = KnownEstimate.Draw(random, 3, 6 - trial % 2, 0.3 * random.NextDouble());
            Outcome first = calls.Correct(known.Line, known.Covariance), second = calls.Correct(first.Line, first.Covariance);

            Bits.Equal([.. first.Line, .. first.Covariance, 0], [.. second.Line, .. second.Covariance, second.SquaredDistance]);
        }
    }

    [Theory]
    [InlineData(true, 99999)]
    [InlineData(true, float.MaxValue)]
    [InlineData(false, 1e12)]
    [InlineData(false, 1e30)]
    [InlineData(false, double.MaxValue)]
    public void AnUnknownCoordinateGetsItsVarianceFromTheOthers(bool isSingle, double unknown)
    {
        var calls = CovarianceCalls.In(isSingle);
        Outcome result = calls.Correct([1, 0, 0.5, 1, 0, 2], CovarianceCalls.Diagonal(1e-6, 1e-6, unknown, 1e-6, 1e-6, 1e-6));

        // x₂ = −(x₀·y₀ + x₁·y₁) / y₂, whose gradient has the squared length 9/16.
        Assert.Equal(-0.5, result.Line[2], 1e-6);
        Assert.Equal(9e-6 / 16, result.Covariance[14], 1e-12);
    }

    /// <summary>Each half within the promised 4096ε, and the other outputs within as much of their own scale.</summary>
    private static void AssertAnswer(KnownEstimate known, Outcome result, double epsilon, double condition = 1)
    {
        double bound = 4096 * epsilon * condition;
        int size = known.Line.Length;
        ExactLine answer = ExactLine.Of(known.Answer.Line), line = ExactLine.Of(result.Line);
        Bits.AtMost(bound, answer.ErrorPerHalf(line, answer), "The error", known.Line);
        Bits.AtMost(256 * epsilon, line.Cosine, "The cosine", known.Line);

        // The distance is a difference of the input's numbers, so their rounding counts for more the shorter it is.
        double relativeMove = answer.ErrorPerHalf(ExactLine.Of(known.Line), answer);
        Bits.AtMost(bound + 64 * epsilon / relativeMove, Math.Abs(result.SquaredDistance / known.Answer.SquaredDistance - 1), "The distance's error", known.Line);
        for (int k = 0; k < size * size; k++)
        {
            double deviations = Math.Sqrt(known.Covariance[k / size * (size + 1)]) * Math.Sqrt(known.Covariance[k % size * (size + 1)]);
            Bits.AtMost(bound * deviations, Math.Abs(result.Covariance[k] - known.Answer.Covariance[k]), "The covariance's error", known.Line);
            Assert.True(result.Covariance[k] == result.Covariance[k % size * size + k / size], "The covariance is not symmetric.");
        }
    }
}
