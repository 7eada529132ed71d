namespace PluckerGen.Numerics.Tests;

/// <summary>Ordinary lines at the scales where the fast path ends, and where <c>float</c> goes on in <c>double</c>.</summary>
public class RangeTests
{
    [Theory]
    [InlineData("LmpcSingle3")]
    [InlineData("LmpcSingle9")]
    [InlineData("LmpcDouble3")]
    public void EachHalfIsRightOnBothSidesOfEveryLimit(string name)
    {
        LineType type = LineType.Named(name);
        var inputs = new Inputs(type, 1);
        int[] exponents = type.IsSingle
            ? [-70, -62, -59, -57, -40, -31, -29, -27, 0, 15, 28, 30, 31, 40]
            : [-530, -500, -497, -495, -300, -251, -249, -247, 0, 120, 247, 249, 250, 300];
        foreach ((int first, int second) in exponents.SelectMany(_ => exponents, (first, second) => (first, second)))
        {
            double[] line = inputs.Line(Scaled(inputs.Half(), first), Scaled(inputs.Half(), second));
            ExactLine input = ExactLine.Of(line);
            Bits.AtMost(type.Bound, input.ErrorPerHalf(ExactLine.Of(type.Corrected(line)), input.Nearest()), "The error", line);
            Bits.AtMost(type.Bound, input.ErrorPerHalf(ExactLine.Of(type.Corrected(line, 0)), input.WithDirectionKept()), "The error with the direction kept", line);
            Assert.True(type.IsValid(type.Corrected(line, double.PositiveInfinity), 256 * type.Epsilon));
        }
    }

    [Theory]
    [InlineData("LmpcSingle2")]
    [InlineData("LmpcSingle3")]
    [InlineData("BsSingle3")]
    [InlineData("BsLsvdSingle4")]
    [InlineData("LmpcSingle7")]
    public void WholeBlocksOutOfRangeGiveTheBitsOfSingleCalls(string name)
    {
        LineType type = LineType.Named(name);
        var inputs = new Inputs(type, 2);
        double[][] lines = [.. Enumerable.Range(0, 200).Select(i => i % 50 == 0 ? inputs.Spoiled(double.PositiveInfinity)
            : Scaled(i % 9 == 0 ? inputs.NearlyTied() : inputs.Ordinary(), 45))];
        foreach (double weight in new[] { 1, 0.5 })
        {
            Bits.Equal([.. lines.SelectMany(line => type.Corrected(line, weight))], type.Correct(BatchCall.IntoAnother, Tables.Interleaved(lines), weight));
        }
    }

    private static double[] Scaled(double[] values, int exponent) => [.. values.Select(value => Math.ScaleB(value, exponent))];
}
