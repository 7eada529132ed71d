namespace PluckerGen.Numerics.Tests;

public class SpecialCaseTests
{
    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void ATieKeepsTheDirectionAndDropsTheMoment(string name)
    {
        Subject subject = Subject.Named(name);
        double[] a = subject.Round(new Inputs(subject, 1).Half());
        foreach ((double factor, double? weight) in new (double, double?)[] { (1, null), (-1, null), (0.5, 4), (-4, 0.0625) })
        {
            Assert.Equal([.. a, .. new double[a.Length]], subject.Corrected([.. a, .. a.Select(value => factor * value)], weight));
        }
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void ParallelHalvesGiveAZeroHalf(string name)
    {
        Subject subject = Subject.Named(name);
        int n = subject.Dimension;
        double[] a = [.. Enumerable.Range(0, n).Select(i => i % 5 + 1.0)], triple = [.. a.Select(value => -3 * value)];

        Assert.Equal(new double[n], subject.Corrected([.. a, .. triple])[..n]);
        Assert.Equal(new double[n], subject.Corrected([.. triple, .. a])[n..]);
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void ALineWithAZeroHalfIsValidAndStays(string name)
    {
        Subject subject = Subject.Named(name);
        var inputs = new Inputs(subject, 2);
        double[] zero = [.. inputs.Half().Select(value => 0 * value)];
        foreach (double[] line in new[] { inputs.Line(inputs.Half(), zero), inputs.Line(zero, inputs.Half()), inputs.Line(zero, zero) })
        {
            Assert.True(subject.IsValid(line, 0));
            Bits.Equal(line, subject.Corrected(line));
            Bits.Equal(line, subject.Corrected(line, 3));
        }
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void ALineThatIsNotFiniteIsInvalidAndStays(string name)
    {
        Subject subject = Subject.Named(name);
        var inputs = new Inputs(subject, 3);
        double nanWithPayload = BitConverter.Int64BitsToDouble(0x7FF9_2340_0000_0000);
        foreach (double[] line in new[] { nanWithPayload, double.PositiveInfinity, double.NegativeInfinity }.Select(inputs.Spoiled))
        {
            Assert.False(subject.IsValid(line, double.PositiveInfinity));
            Bits.Equal(line, subject.Corrected(line));
            Bits.Equal(line, subject.Corrected(line, 0));
            Bits.Equal(line, subject.WithUnitDirection(line));
        }
    }

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void SubnormalInputGivesAFiniteResult(string name)
    {
        Subject subject = Subject.Named(name);
        var inputs = new Inputs(subject, 4);
        double tiny = subject.IsSingle ? float.Epsilon : double.Epsilon;
        foreach (double steps in new[] { 1, 3, 1000, 1e6 })
        {
            double[] Tiny() => [.. inputs.Half().Select(value => steps * value * tiny)];
            Assert.All(subject.Corrected(inputs.Line(Tiny(), Tiny())), value => Assert.True(double.IsFinite(value)));
            Assert.All(subject.Corrected(inputs.Line(inputs.Half(), Tiny()), 1e30), value => Assert.True(double.IsFinite(value)));
        }
    }
}
