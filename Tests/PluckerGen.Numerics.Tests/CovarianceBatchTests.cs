using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using PluckerGen.Kernels;

namespace PluckerGen.Numerics.Tests;

public partial class CovarianceBatchTests
{
    [Theory]
    [MemberData(nameof(CovariancePathTests.ScalarsAndDimensions), MemberType = typeof(CovariancePathTests))]
    [InlineData(false, 5)]
    public void EveryWidthGivesTheBitsOfSingleCallsAndABadLineCostsNoOther(bool isSingle, int n)
    {
        var calls = CovarianceCalls.In(isSingle);
        (double[][] lines, double[][] covariances, int[] bad) = Mixed(n, 99);
        Outcome[] expected = [.. lines.Select((line, i) => bad.Contains(i) ? new(calls.Round(line), calls.Round(covariances[i]), double.NaN) : calls.Correct(line, covariances[i]))];

        // Without AVX-512, the 512-bit kernels run on the framework's software vectors.
        int[] widths = Avx.IsSupported ? [512, 256, 128, 0] : Simd.RegisterBits > 0 ? [128, 0] : [0];
        foreach ((int bits, bool inPlace) in widths.SelectMany(bits => new[] { (bits, false), (bits, true) }))
        {
            (Outcome[] outcomes, int left) = calls.Batch(lines, covariances, bits, inPlace);

            Assert.Equal(bad.Length, left);
            Bits.Equal([.. expected.SelectMany(Numbers)], [.. outcomes.SelectMany(Numbers)]);
        }
    }

    [Fact]
    public void AStructWithItsMomentFirstTakesItsCovarianceDirectionFirst()
    {
        (double[][] lines, double[][] covariances, int[] bad) = Mixed(3, 300);
        float[] table = Singles(lines), matrices = Singles(covariances), corrected = new float[matrices.Length], distances = new float[300];
        Landmark[] landmarks = [.. table.Chunk(6).Select((line, i) => new Landmark(new(line.AsSpan(3)), $"line {i}", new(line)))];

        Assert.Equal(bad.Length, Landmark.CorrectWithCovariances(landmarks, matrices, corrected, distances));

        float[] expectedDistances = new float[300];
        Assert.Equal(bad.Length, PluckerCorrection.CorrectWithCovariances(table, 3, matrices, matrices, expectedDistances));
        Assert.Equal(table.Chunk(6).Select((line, i) => new Landmark(new(line.AsSpan(3)), $"line {i}", new(line))), landmarks);
        Assert.Equal(matrices, corrected);
        Assert.Equal(expectedDistances, distances);
    }

    [Fact]
    public void TheSingleCallGivesALineThatIsNotFiniteTheOutputsOfABatch()
    {
        var line = new Landmark(new(1, float.PositiveInfinity, 3), "kept", new(4, 5, 6));
        float[] covariance = [.. Enumerable.Range(0, 36).Select(i => (float)-i)], corrected = new float[36];

        Assert.Equal(line, line.Corrected(covariance, corrected, out float squaredDistance));
        Assert.Equal(covariance, corrected);
        Assert.Equal(float.NaN, squaredDistance);
    }

    [Fact]
    public void SpansThatDoNotFitAreRefusedBeforeAnythingIsWritten()
    {
        // Two lines, their covariances, and then free room.
        float[] memory = [1, 2, 3, 4, 5, 6, 1, 2, 3, 4, 5, 6, .. Singles([.. Enumerable.Repeat(CovarianceCalls.Diagonal(1, 1, 1, 1, 1, 1), 2)]), .. new float[80]];
        float[] before = [.. memory];
        Range covariances = 12..84, none = 0..0;
        void Refused(string name, Range given, Range corrected, Range distances)
        {
            Assert.Throws<ArgumentException>(name, () =>
                PluckerCorrection.CorrectWithCovariances(memory.AsSpan(..12), 3, memory.AsSpan(given), memory.AsSpan(corrected), memory.AsSpan(distances)));
            Assert.Throws<ArgumentException>(name, () =>
                Ray.CorrectWithCovariances(MemoryMarshal.Cast<float, Ray>(memory.AsSpan(..12)), memory.AsSpan(given), memory.AsSpan(corrected), memory.AsSpan(distances)));
        }

        Refused("covariances", 12..48, none, none);
        Refused("covariances", 12..120, none, none);
        Refused("covariances", 11..83, none, none);
        Refused("correctedCovariances", covariances, 84..155, none);
        Refused("correctedCovariances", covariances, 48..120, none);
        Refused("correctedCovariances", 84..156, 0..72, none);
        Refused("squaredDistances", covariances, none, 84..85);
        Refused("squaredDistances", covariances, none, 0..2);
        Refused("squaredDistances", covariances, none, 83..85);
        Refused("squaredDistances", covariances, 84..156, 155..157);
        Assert.Throws<ArgumentException>("coordinates", () => PluckerCorrection.CorrectWithCovariances(memory.AsSpan(..11), 3, memory.AsSpan(covariances)));
        Assert.Throws<ArgumentOutOfRangeException>("dimension", () => PluckerCorrection.CorrectWithCovariances(new float[130], 65, new float[130 * 130]));
        Assert.Throws<ArgumentException>("correctedCovariance", () => default(Ray).Corrected(memory.AsSpan(12..48), memory.AsSpan(84..119), out _));
        Assert.Throws<ArgumentException>("correctedCovariance", () => default(Ray).Corrected(memory.AsSpan(12..48), memory.AsSpan(13..49), out _));
        Assert.Equal(before, memory);

        Assert.Equal(0, Ray.CorrectWithCovariances([], []));
        Assert.Equal(0, PluckerCorrection.CorrectWithCovariances(memory.AsSpan(..12), 3, memory.AsSpan(covariances), memory.AsSpan(84..160), memory.AsSpan(160..)));
        Assert.Equal([0, 0, 0, 0, 0, 0], [.. memory[156..160], .. memory[162..]]);
    }

    [Theory]
    [InlineData(3, 40)]
    [InlineData(4, 40)]
    [InlineData(11, 10)]
    [InlineData(64, 2)]
    public void ABatchAllocatesNothingAndFitsASmallStack(int n, int count)
    {
        (double[][] lines, double[][] covariances, int[] bad) = Mixed(n, count);
        float[] table = Singles(lines), matrices = Singles(covariances), work = [.. table], corrected = [.. matrices], distances = new float[count];
        (long Bytes, int Left) least = (long.MaxValue, -1);
        var thread = new Thread(
            () =>
            {
                // The first run fills the array pool, and a collection caused by another test can empty it.
                for (int run = 0; run < 4 && least.Bytes > 0; run++)
                {
                    table.CopyTo(work, 0);
                    long before = GC.GetAllocatedBytesForCurrentThread();
                    int left = PluckerCorrection.CorrectWithCovariances(work, n, matrices, corrected, distances);
                    least = (GC.GetAllocatedBytesForCurrentThread() - before, left);
                }
            },
            maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();

        Assert.Equal((0, bad.Length), least);
    }

    /// <summary>Lines that take every path, and different numbers of steps, side by side.</summary>
    private static (double[][] Lines, double[][] Covariances, int[] Bad) Mixed(int n, int count)
    {
        var random = new Random(n);
        KnownEstimate[] known = [.. Enumerable.Range(0, count).Select(i => KnownEstimate.Draw(random, n, 2 * n - i % 2, new[] { 0.001, 0.05, 0.5, 0.999, 0 }[i % 5]))];
        int[] bad = [.. Enumerable.Range(0, count).Where(i => i % 7 == 1)];
        foreach (int i in bad)
        {
            (double[] line, double[] covariance) = (known[i].Line, known[i].Covariance);
            line[n] += 1;
            Action[] faults =
            [
                () => covariance[0] = -1, () => line[1] = double.NaN, () => covariance[2] = double.NaN, () => Array.Clear(covariance), () => line[n] = double.PositiveInfinity,
                () => covariance[1] += 100, () => covariance[1] = covariance[2 * n] = 1e4, () => covariance[^1] = double.PositiveInfinity,
            ];
            faults[i / 7 % faults.Length]();
        }

        // Rounded as if printed, so that a singular one needs repair.
        foreach (double[] covariance in known.Where((_, i) => i % 7 == 3).Select(estimate => estimate.Covariance))
        {
            covariance.Select(entry => Math.Round(entry / 7, 3)).ToArray().CopyTo(covariance, 0);
        }

        return ([.. known.Select(estimate => estimate.Line)], [.. known.Select(estimate => estimate.Covariance)], bad);
    }

    private static float[] Singles(double[][] rows) => [.. rows.SelectMany(row => row).Select(value => (float)value)];

    private static double[] Numbers(Outcome outcome) => [.. outcome.Line, .. outcome.Covariance, outcome.SquaredDistance];

    [Plucker]
    private partial record struct Ray(Vector3 D, Vector3 M);

    [Plucker]
    private readonly partial record struct Landmark([PluckerMoment] Vector3 Moment, string Name, [PluckerDirection] Vector3 Direction);
}
