using PluckerGen.Samples.Tests.Support;

namespace PluckerGen.Samples.Tests;

/// <summary>RayTable on a user's .npy file.</summary>
public sealed class RayFileTests
{
    // For x·y = 0, the correction of (x + y/4, y + x/(4w)) with weight w is (x, y). All of these are exact in 16 bits.
    private static readonly double[] Valid = [4, 0, 0, 0, 8, 0], Noisy = [4, 2, 0, 1, 8, 0], NoisyForWeight4 = [4, 2, 0, 0.25, 8, 0];

    [Theory]
    [InlineData("<f2", 1, "<f4")]
    [InlineData(">f2", 2, "<f4")]
    [InlineData("<f4", 3, "<f4")]
    [InlineData(">f4", 1, "<f4")]
    [InlineData("<f8", 2, "<f8")]
    [InlineData(">f8", 3, "<f8")]
    public void ReadsEveryPrecisionByteOrderAndVersion(string type, byte version, string outputType)
    {
        // More than one block of numbers.
        const int Rays = 11_000;
        double[] Table(double[] ray) => [.. Enumerable.Range(0, Rays).SelectMany(index => ray.Select(number => number * (1 + index % 7)))];
        using var file = new RayFile(NpyBytes.Of(type, $"({Rays}, 6)", Table(Noisy), version: version));

        Assert.Contains("Invalid rays       11,000 before, 0 after\n", file.Correct());
        AssertNear(Table(Valid), NpyBytes.Read(file.Output, outputType, $"({Rays}, 6)"), outputType == "<f4" ? 1e-4 : 1e-13);
    }

    [Theory]
    [InlineData("(6,)", false, 1, 1, "")]
    [InlineData("(0, 6)", false, 0, 1, "")]
    [InlineData("(6, 5)", false, 1, 5, "")]
    [InlineData("(6, 5)", true, 5, 1, "")]
    [InlineData("(2, 6, 3, 4)", false, 2, 12, "")]
    [InlineData("(2, 6, 3, 4)", true, 12, 2, "")]
    [InlineData("(6, 6)", false, 1, 6, "--axis 0")]
    [InlineData("(6, 6)", false, 6, 1, "--axis -1")]
    [InlineData("(6, 6)", true, 1, 6, "--axis=-1")]
    public void CorrectsAlongTheAxisOfSix(string shape, bool isFortran, int blocks, int stride, string options)
    {
        double[] Table(double[] ray) =>
            [.. Enumerable.Range(0, blocks * 6 * stride).Select(at => ray[at / stride % 6] * (1 + at % stride + at / (6 * stride)))];
        using var file = new RayFile(NpyBytes.Of("<f8", shape, Table(Noisy), isFortran));

        Assert.Contains($"Invalid rays       {blocks * stride} before, 0 after\n", file.Correct(options));
        AssertNear(Table(Valid), NpyBytes.Read(file.Output, "<f8", shape, isFortran), 1e-13);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheWeightIsTheMomentsWhereverThatLies(bool isMomentFirst)
    {
        AssertNear(Valid, Corrected(NoisyForWeight4, "4"), 1e-13);
        AssertNear([4, 2, 0, -3, 6, 0], Corrected(Noisy, "0"), 1e-13);
        AssertNear([48 / 13.0, -6 / 13.0, 0, 1, 8, 0], Corrected(Noisy, "inf"), 1e-13);

        double[] Corrected(double[] ray, string weight)
        {
            using var file = new RayFile(NpyBytes.Of("<f8", "(6,)", Stored(ray)));
            file.Correct($"--weight {weight} {(isMomentFirst ? "--moment-first" : "")}");
            return Stored(NpyBytes.Read(file.Output, "<f8", "(6,)"));
        }

        double[] Stored(double[] ray) => isMomentFirst ? [.. ray[3..], .. ray[..3]] : ray;
    }

    [Fact]
    public void CountsMaskedRaysApartAndLeavesThemAsTheyAre()
    {
        double[] masked = [0, 0, 0, 0, 0, 0, 1, 2, 3, double.NaN, 5, 6, double.PositiveInfinity, 1, 1, 1, 1, 1];
        using var file = new RayFile(NpyBytes.Of("<f4", "(5, 6)", [.. masked, .. Noisy, .. Valid]));

        // The noisy ray turns by atan(1/2), and its moment moves by 1.
        Assert.Contains("""
            Masked rays        3 (not finite, or with a zero direction)
            Invalid rays       1 before, 0 after
            Directions turned  13.3 degrees on average, 26.6 at most
            Moments moved      0.5 on average, 1 at most
            """.ReplaceLineEndings("\n"), file.Correct());
        Assert.Equal(masked, NpyBytes.Read(file.Output, "<f4", "(5, 6)")[..18]);
    }

    [Fact]
    public void NoticesHalvesThatLookSwapped()
    {
        using var file = new RayFile(NpyBytes.Of("<f4", "(2, 6)", [0, 3, 0, 0, 0, 1, 5, 0, 0, 0, 1, 0]));
        Assert.Contains("If they are swapped, add --moment-first.", file.Correct());
        Assert.DoesNotContain("swapped", file.Correct("--moment-first"));
    }

    [Fact]
    public void ReadsAHeaderOfAnotherWriter()
    {
        byte[] header = NpyBytes.Header("""{"shape":(1L,6L),"fortran_order":False,"descr":"<f8"}""");
        using var file = new RayFile([.. header, .. Noisy.SelectMany(BitConverter.GetBytes)]);
        file.Correct();
        AssertNear(Valid, NpyBytes.Read(file.Output, "<f8", "(1, 6)"), 1e-13);
    }

    [Fact]
    public void TheProgramWritesOnlyWhenAskedAndMayReplaceItsInput()
    {
        using var file = new RayFile(NpyBytes.Of("<f8", "(6,)", Noisy));
        var look = SampleRun.In(file.Folder.Path, file.Folder.Path, "RayTable", "rays.npy");
        Assert.Equal((0, ""), (look.ExitCode, look.Error));
        Assert.Matches(@"^rays.npy: 1 ray in float64, shape \(6,\).*\n(.*\n)+Time +\d+\.\d\d ms(.*\n)+Nothing was written", look.Output);
        Assert.Equal(Noisy, NpyBytes.Read(file.Path, "<f8", "(6,)"));

        Assert.Equal(0, SampleRun.Of("RayTable", file.Path, "--output", file.Path).ExitCode);
        AssertNear(Valid, NpyBytes.Read(file.Path, "<f8", "(6,)"), 1e-13);
        Assert.Equal(["rays.npy"], file.Folder.Names);
    }

    private static void AssertNear(double[] expected, double[] actual, double bound) =>
        Assert.Equal(expected, actual, (wanted, found) => Math.Abs(wanted - found) <= bound);
}
