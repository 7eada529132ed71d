using System.Numerics;
using System.Runtime.InteropServices;

namespace PluckerGen.Numerics.Tests;

/// <summary>A bad argument is named, and nothing is written.</summary>
public partial class ArgumentTests
{
    // Short batches run as single calls, and check their arguments on their own.
    private const int Many = 40;

    private static readonly Ray Invalid = new(new(1, 2, 3), new(4, 5, 6));
    private static readonly Tagged InvalidTagged = new("tag", Invalid.Direction, Invalid.Moment);
    private static readonly Gathered InvalidGathered = new(new(1, 2, 3), new(4, 5, 6));

    [Theory]
    [InlineData(-1f)]
    [InlineData(-float.Epsilon)]
    [InlineData(float.NegativeInfinity)]
    [InlineData(float.NaN)]
    public void WeightsAndTolerancesMustBeZeroOrMore(float bad)
    {
        Ray[] rays = [Invalid];
        Tagged[] tagged = [InvalidTagged];
        float[] table = [1, 2, 3, 4, 5, 6];

        Throws("tolerance", () => Invalid.IsValid(bad));
        Throws("momentWeight", () => Invalid.Corrected(bad));
        Throws("momentWeight", () => default(Ray).Corrected(bad));
        Throws("momentWeight", () => Ray.Correct(rays, bad));
        Throws("momentWeight", () => Ray.Correct([], bad));
        Throws("momentWeight", () => Tagged.Correct(tagged, bad));
        Throws("momentWeight", () => Tagged.Correct([], bad));
        Throws("momentWeight", () => Ray.CorrectParallel(rays, bad));
        Throws("momentWeight", () => PluckerCorrection.Correct(table.AsSpan(0, 3), table.AsSpan(3), bad));
        Throws("momentWeight", () => PluckerCorrection.CorrectInterleaved(table, 3, bad));
        Throws("momentWeight", () => PluckerCorrection.CorrectPlanar(table, 3, bad));
        Assert.Equal((Invalid, InvalidTagged), (rays[0], tagged[0]));
        Assert.Equal([1, 2, 3, 4, 5, 6], table);
    }

    [Theory]
    [InlineData(-1f)]
    [InlineData(float.NaN)]
    public void ALongBatchRefusesABadWeightToo(float bad)
    {
        Ray[] rays = [.. Enumerable.Repeat(Invalid, Many)];
        Gathered[] gathered = [.. Enumerable.Repeat(InvalidGathered, Many)];

        Throws("momentWeight", () => Ray.Correct(rays, bad));
        Throws("momentWeight", () => Gathered.Correct(gathered, bad));
        Assert.All(rays, ray => Assert.Equal(Invalid, ray));
        Assert.All(gathered, line => Assert.Equal(InvalidGathered, line));
    }

    [Theory]
    [InlineData(0, 4, 4, 3)]
    [InlineData(0, 4, 1, 4)]
    [InlineData(3, 4, 0, 4)]
    [InlineData(0, Many, Many, Many - 1)]
    [InlineData(0, Many, 1, Many)]
    [InlineData(Many - 1, Many, 0, Many)]
    public void TheDestinationMustFitAndNotPartlyOverlap(int from, int count, int to, int room)
    {
        Ray[] rays = [.. Enumerable.Repeat(Invalid, 2 * Many)];
        Tagged[] tagged = [.. Enumerable.Repeat(InvalidTagged, 2 * Many)];
        Gathered[] gathered = [.. Enumerable.Repeat(InvalidGathered, 2 * Many)];

        Throws("destination", () => Ray.Correct(rays.AsSpan(from, count), rays.AsSpan(to, room)));
        Throws("destination", () => Tagged.Correct(tagged.AsSpan(from, count), tagged.AsSpan(to, room)));
        Throws("destination", () => Gathered.Correct(gathered.AsSpan(from, count), gathered.AsSpan(to, room)));
        Assert.All(rays, ray => Assert.Equal(Invalid, ray));
        Assert.All(tagged, line => Assert.Equal(InvalidTagged, line));
        Assert.All(gathered, line => Assert.Equal(InvalidGathered, line));
    }

    [Fact]
    public void TheDestinationMayBeTheSourceAndLonger()
    {
        Ray[] rays = [Invalid, Invalid, Invalid];

        Ray.Correct(rays.AsSpan(0, 2), rays);

        Assert.Equal([Invalid.Corrected(), Invalid.Corrected(), Invalid], rays);
    }

    [Fact]
    public void TheHelperForPackedStructsRefusesOneThatIsNoLine()
    {
        Throws("source", () => CompilerServices.Batch.CorrectPacked<Vector2, float>(new Vector2[64], new Vector2[64], CorrectionMethod.Lmpc, 1));
        Throws("source", () => CompilerServices.Batch.CorrectPacked<Row7<float>, float>(new Row7<float>[1], new Row7<float>[1], CorrectionMethod.Lmpc, 1));
    }

    [Fact]
    public void LengthsMustFit()
    {
        double[] table = [1, 2, 3, 4, 5, 6];

        Throws("direction", () => PluckerCorrection.Correct(table.AsSpan(0, 1), table.AsSpan(1, 1)));
        Throws("moment", () => PluckerCorrection.Correct(table.AsSpan(0, 2), table.AsSpan(2)));
        Throws("moment", () => PluckerCorrection.Correct(table.AsSpan(0, 3), table.AsSpan(2, 3)));
        Throws("coordinates", () => PluckerCorrection.CorrectInterleaved(table, 2));
        Throws("coordinates", () => PluckerCorrection.CorrectPlanar(table, int.MaxValue));
        Throws("dimension", () => PluckerCorrection.CorrectInterleaved(table, 1));
        Throws("dimension", () => PluckerCorrection.CorrectPlanar(table, -3));
        Assert.Equal([1, 2, 3, 4, 5, 6], table);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(100_000)]
    public void ACancelledParallelCallWritesNothing(int count)
    {
        Ray[] rays = [.. Enumerable.Repeat(Invalid, count)];

        Assert.ThrowsAny<OperationCanceledException>(() => Ray.CorrectParallel(rays, new ParallelOptions { CancellationToken = new(canceled: true) }));
        Throws("options", () => Ray.CorrectParallel(rays, null));
        Assert.Equal([Invalid], rays.Distinct());
    }

    [Fact]
    public void ACallCancelledUnderWayStopsAtTheNextChunk()
    {
        using var source = new CancellationTokenSource();
        var options = new ParallelOptions { CancellationToken = source.Token, MaxDegreeOfParallelism = 1 };
        int chunks = 0;

        Assert.Throws<OperationCanceledException>(() => CompilerServices.Batch.CorrectParallel<Ray>(new Ray[200_000], 3, 1, options, (_, _, _) =>
        {
            chunks++;
            source.Cancel();
        }));
        Assert.Equal(1, chunks);
    }

    [Fact]
    public void AParallelCallKeepsToItsThreadLimit()
    {
        int lines = 0, running = 0;

        CompilerServices.Batch.CorrectParallel<Ray>(new Ray[200_000], 3, 1, new ParallelOptions { MaxDegreeOfParallelism = 1 }, (source, _, _) =>
        {
            Assert.Equal(1, Interlocked.Increment(ref running));
            Thread.Sleep(5);
            lines += source.Length;
            Interlocked.Decrement(ref running);
        });

        Assert.Equal(200_000, lines);
    }

    private static void Throws(string parameter, Action call) => Assert.Equal(parameter, Assert.ThrowsAny<ArgumentException>(call).ParamName);

    [Plucker]
    private partial record struct Ray(Vector3 Direction, Vector3 Moment);

    [Plucker]
    private partial record struct Tagged(string Tag, [PluckerDirection] Vector3 Direction, [PluckerMoment] Vector3 Moment);

    [Plucker]
    private partial record struct Gathered(Spaced Direction, Spaced Moment);

    [StructLayout(LayoutKind.Explicit)]
    private record struct Spaced([field: FieldOffset(0)] float X, [field: FieldOffset(8)] float Y, [field: FieldOffset(16)] float Z);
}
