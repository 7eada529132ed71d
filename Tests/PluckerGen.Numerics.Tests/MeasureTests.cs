namespace PluckerGen.Numerics.Tests;

/// <summary><c>IsValid</c>, <c>KleinResidual</c> and <c>WithUnitDirection</c>.</summary>
public class MeasureTests
{
    [Theory]
    [MemberData(nameof(LineType.Lmpc), MemberType = typeof(LineType))]
    public void IsValidComparesTheCosineWithTheToleranceAtAnyScale(string name)
    {
        LineType type = LineType.Named(name);
        foreach (double[] line in new Inputs(type, 1).Hard())
        {
            double cosine = ExactLine.Of(line).Cosine;
            Assert.True(type.IsValid(line, cosine + type.Bound));
            Assert.True(cosine <= type.Bound || !type.IsValid(line, cosine - type.Bound));
        }
    }

    [Theory]
    [MemberData(nameof(LineType.Lmpc), MemberType = typeof(LineType))]
    public void TheDefaultToleranceIs1024Epsilon(string name)
    {
        LineType type = LineType.Named(name);
        double[] rest = new double[type.Dimension - 2];

        Assert.True(type.IsValid([1, 0, .. rest, 1023 * type.Epsilon, 1, .. rest]));
        Assert.False(type.IsValid([1, 0, .. rest, 1025 * type.Epsilon, 1, .. rest]));
    }

    [Theory]
    [MemberData(nameof(LineType.Lmpc), MemberType = typeof(LineType))]
    public void TheResidualIsTheDotProduct(string name)
    {
        LineType type = LineType.Named(name);
        int n = type.Dimension;
        double[] line = [.. Enumerable.Range(0, 2 * n).Select(i => i * i % 11 - 4.0)];

        Assert.Equal(Enumerable.Range(0, n).Sum(i => line[i] * line[n + i]), type.KleinResidual(line));
    }

    [Theory]
    [MemberData(nameof(LineType.Lmpc), MemberType = typeof(LineType))]
    public void WithUnitDirectionDividesEveryCoordinateByTheDirectionsLength(string name)
    {
        LineType type = LineType.Named(name);
        (double smallest, double largest) = type.IsSingle ? (1e-37, 1e38) : (1e-307, 1e308);
        foreach (double[] line in new Inputs(type, 2).Hard())
        {
            Exact length = ExactLine.Of(line).DirectionSquare.Sqrt(100);
            double[] expected = length.IsZero ? line : [.. line.Select(value => ((Exact)value).Over(length, 100).Rounded())];
            foreach ((double wanted, double got) in expected.Zip(type.WithUnitDirection(line)).Where(pair => Math.Abs(pair.First) < largest))
            {
                Bits.AtMost(type.Bound * Math.Max(Math.Abs(wanted), smallest), Math.Abs(got - wanted), "The error", line);
            }
        }
    }
}
