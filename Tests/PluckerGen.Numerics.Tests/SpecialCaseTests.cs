namespace PluckerGen.Numerics.Tests;

public class SpecialCaseTests
{
    [Theory]
    [MemberData(nameof(LineType.All), MemberType = typeof(LineType))]
    public void ATieKeepsTheDirectionAndDropsTheMoment(string name)
    {
        LineType type = LineType.Named(name);
        double[] a = type.Round(new Inputs(type, 1).Half());
        foreach ((double factor, double? weight) in new (double, double?)[] { (1, null), (-1, null), (0.5, 4), (-4, 0.0625) })
        {
            Assert.Equal([.. a, .. new double[a.Length]], type.Corrected([.. a, .. a.Select(value => factor * value)], weight));
        }
    }

    [Theory]
    [MemberData(nameof(LineType.All), MemberType = typeof(LineType))]
    public void ParallelHalvesGiveAZeroHalf(string name)
    {
        LineType type = LineType.Named(name);
        int n = type.Dimension;
        double[] a = [.. Enumerable.Range(0, n).Select(i => i % 5 + 1.0)], triple = [.. a.Select(value => -3 * value)];

        Assert.Equal(new double[n], type.Corrected([.. a, .. triple])[..n]);
        Assert.Equal(new double[n], type.Corrected([.. triple, .. a])[n..]);
    }

    [Theory]
    [MemberData(nameof(LineType.All), MemberType = typeof(LineType))]
    public void ALineWithAZeroHalfIsValidAndStays(string name)
    {
        LineType type = LineType.Named(name);
        var inputs = new Inputs(type, 2);
        double[] zero = [.. inputs.Half().Select(value => 0 * value)];
        foreach (double[] line in new[] { inputs.Line(inputs.Half(), zero), inputs.Line(zero, inputs.Half()), inputs.Line(zero, zero) })
        {
            Assert.True(type.IsValid(line, 0));
            Bits.Equal(line, type.Corrected(line));
            Bits.Equal(line, type.Corrected(line, 3));
        }
    }

    [Theory]
    [MemberData(nameof(LineType.All), MemberType = typeof(LineType))]
    public void ALineThatIsNotFiniteIsInvalidAndStays(string name)
    {
        LineType type = LineType.Named(name);
        var inputs = new Inputs(type, 3);
        double nanWithPayload = BitConverter.Int64BitsToDouble(0x7FF9_2340_0000_0000);
        foreach (double[] line in new[] { nanWithPayload, double.PositiveInfinity, double.NegativeInfinity }.Select(inputs.Spoiled))
        {
            Assert.False(type.IsValid(line, double.PositiveInfinity));
            Bits.Equal(line, type.Corrected(line));
            Bits.Equal(line, type.Corrected(line, 0));
            Bits.Equal(line, type.WithUnitDirection(line));
        }
    }

    [Theory]
    [MemberData(nameof(LineType.All), MemberType = typeof(LineType))]
    public void SubnormalInputGivesAFiniteResult(string name)
    {
        LineType type = LineType.Named(name);
        var inputs = new Inputs(type, 4);
        double tiny = type.IsSingle ? float.Epsilon : double.Epsilon;
        foreach (double steps in new[] { 1, 3, 1000, 1e6 })
        {
            double[] Tiny() => [.. inputs.Half().Select(value => steps * value * tiny)];
            Assert.All(type.Corrected(inputs.Line(Tiny(), Tiny())), value => Assert.True(double.IsFinite(value)));
            Assert.All(type.Corrected(inputs.Line(inputs.Half(), Tiny()), 1e30), value => Assert.True(double.IsFinite(value)));
        }
    }
}
