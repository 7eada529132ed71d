using System.Numerics;
using System.Runtime.InteropServices;
using PluckerGen.CompilerServices;

namespace PluckerGen.Numerics.Tests;

/// <summary>Batches on structs that are not just their coordinates in order.</summary>
public partial class StructLayoutTests
{
    [Fact]
    public void HalvesAreFoundOnlyWhereEachLiesSideBySide()
    {
        Assert.True(new StructHalves<Numbered, float>([5, 6, 7, 1, 2, 3]).IsKnown);
        Assert.False(new StructHalves<Numbered, float>([1, 3, 2, 4, 5, 6]).IsKnown);
        Assert.False(new StructHalves<Numbered, float>([1, 2, 3, 6, 7, 8]).IsKnown);
        Assert.Throws<InvalidOperationException>(() => default(StructHalves<Named, float>).Correct([], [], CorrectionMethod.Lmpc, 1));
    }

    [Fact]
    public void TheMomentMayComeFirst() => Check((a, _, b) => new MomentFirst(b, a), MomentFirst.Correct);

    [Fact]
    public void ANumberIsCarriedOver() => Check((a, i, b) => new Numbered(i, a, b), Numbered.Correct);

    [Fact]
    public void AReferenceIsCarriedOver() => Check((a, i, b) => new Named(a, $"line {i}", b), Named.Correct);

    [Fact]
    public void HalvesMayLieApart() => Check((a, i, b) => new Apart(b, i, a), Apart.Correct);

    [Fact]
    public void HalvesMayBeUnaligned() => Check((a, i, b) => new Unaligned((byte)i, a, b), Unaligned.Correct);

    // Long enough for several copied parts and aligned stores, and short enough for the path of single calls.
    private static void Check<TLine>(Func<Vector3, int, Vector3, TLine> create, BatchOf<TLine> correct)
    {
        LineType type = LineType.Named(nameof(LmpcSingle3));
        double[][] lines = new Inputs(type, 1).Mixed(1500);
        TLine[] source = [.. lines.Select(Create)], expected = [.. lines.Select(line => type.Corrected(line, 0.25)).Select(Create)];
        foreach (int count in new[] { 0, 1, 11, 12, 65, 1499 })
        {
            TLine[] copied = new TLine[count + 1], inPlace = [.. source];
            correct(source.AsSpan(0, count), copied, 0.25f);
            correct(inPlace.AsSpan(0, count), inPlace, 0.25f);

            Assert.Equal([.. expected[..count], default], copied);
            Assert.Equal([.. expected[..count], .. source[count..]], inPlace);
        }

        TLine Create(double[] line, int index) => create(new((float)line[0], (float)line[1], (float)line[2]), index, new((float)line[3], (float)line[4], (float)line[5]));
    }

    private delegate void BatchOf<TLine>(ReadOnlySpan<TLine> source, Span<TLine> destination, float momentWeight);

    [Plucker]
    private readonly partial record struct MomentFirst([PluckerMoment] Vector3 Moment, [PluckerDirection] Vector3 Direction);

    [Plucker]
    private readonly partial record struct Numbered(int Id, [PluckerDirection] Vector3 Direction, [PluckerMoment] Vector3 Moment);

    [Plucker]
    private readonly partial record struct Named([PluckerDirection] Vector3 Direction, string Name, [PluckerMoment] Vector3 Moment);

    [Plucker]
    private readonly partial record struct Apart([PluckerMoment] Vector3 Moment, int Id, [PluckerDirection] Vector3 Direction);

    [Plucker, StructLayout(LayoutKind.Sequential, Pack = 1)]
    private readonly partial record struct Unaligned(byte Id, [PluckerDirection] Vector3 Direction, [PluckerMoment] Vector3 Moment);
}
