namespace PluckerGen.Numerics.Tests;

/// <summary><c>IsValid</c>, <c>KleinResidual</c> and <c>WithUnitDirection</c>.</summary>
public class MeasureTests
{
    [Theory]
    [MemberData(nameof(Subject.Lmpc), MemberType = typeof(Subject))]
    public void IsValidComparesTheCosineWithTheToleranceAtAnyScale(string name)
    {
        Subject subject = Subject.Named(name);
        foreach (double[] line in new Inputs(subject, 1).Hard())
        {
            double cosine = ExactLine.Of(line).Cosine;
            Assert.True(subject.IsValid(line, cosine + subject.Bound));
            Assert.True(cosine <= subject.Bound || !subject.IsValid(line, cosine - subject.Bound));
        }
    }

    [Theory]
    [MemberData(nameof(Subject.Lmpc), MemberType = typeof(Subject))]
    public void TheDefaultToleranceIs1024Epsilon(string name)
    {
        Subject subject = Subject.Named(name);
        double[] rest = new double[subject.Dimension - 2];

        Assert.True(subject.IsValid([1, 0, .. rest, 1023 * subject.Epsilon, 1, .. rest]));
        Assert.False(subject.IsValid([1, 0, .. rest, 1025 * subject.Epsilon, 1, .. rest]));
    }

    [Theory]
    [MemberData(nameof(Subject.Lmpc), MemberType = typeof(Subject))]
    public void TheResidualIsTheDotProduct(string name)
    {
        Subject subject = Subject.Named(name);
        int n = subject.Dimension;
        double[] line = [.. Enumerable.Range(0, 2 * n).Select(i => i * i % 11 - 4.0)];

        Assert.Equal(Enumerable.Range(0, n).Sum(i => line[i] * line[n + i]), subject.KleinResidual(line));
    }

    [Theory]
    [MemberData(nameof(Subject.Lmpc), MemberType = typeof(Subject))]
    public void WithUnitDirectionDividesEveryCoordinateByTheDirectionsLength(string name)
    {
        Subject subject = Subject.Named(name);
        (double smallest, double largest) = subject.IsSingle ? (1e-37, 1e38) : (1e-307, 1e308);
        foreach (double[] line in new Inputs(subject, 2).Hard())
        {
            Exact length = ExactLine.Of(line).DirectionSquare.Sqrt(100);
            double[] expected = length.IsZero ? line : [.. line.Select(value => ((Exact)value).Over(length, 100).Rounded())];
            foreach ((double wanted, double got) in expected.Zip(subject.WithUnitDirection(line)).Where(pair => Math.Abs(pair.First) < largest))
            {
                Bits.AtMost(subject.Bound * Math.Max(Math.Abs(wanted), smallest), Math.Abs(got - wanted), "The error", line);
            }
        }
    }
}
