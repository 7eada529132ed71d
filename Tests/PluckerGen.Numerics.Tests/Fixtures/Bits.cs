namespace PluckerGen.Numerics.Tests.Fixtures;

/// <summary>Comparisons in which −0 is not +0, and a NaN equals only itself and is within no bound.</summary>
public static class Bits
{
    public static void Equal(double[] expected, double[] actual)
    {
        Assert.Equal(expected.Length, actual.Length);
        for (int i = 0; i < expected.Length; i++)
        {
            if (BitConverter.DoubleToInt64Bits(expected[i]) != BitConverter.DoubleToInt64Bits(actual[i]))
            {
                Assert.Fail($"Coordinate {i} is {actual[i]:R}, not {expected[i]:R}.");
            }
        }
    }

    public static void AtMost(double bound, double value, string what, double[] line)
    {
        if (!(value <= bound))
        {
            Assert.Fail($"{what} is {value:G4}, above {bound:G4}, for [{string.Join(", ", line.Take(16))}].");
        }
    }
}
