using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using PluckerGen.Geometry;
using PluckerGen.Kernels;

namespace PluckerGen.Numerics.Tests.Geometry;

public sealed class SingleBatchTests : GeometryBatchTests<SingleLine, float>;

public sealed class DoubleBatchTests : GeometryBatchTests<DoubleLine, double>;

/// <summary>The batches against the single calls, whose own tests are against exact answers.</summary>
public abstract class GeometryBatchTests<TLine, T> : Scene<TLine, T>
    where TLine : unmanaged, ISpaceLine<TLine, T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private const double Beside = 7;

    private static readonly T[] Shift = Numbers(1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 3);
    private static readonly TLine Diagonal = TLine.Create(Numbers(1, 2, 3, 3, 0, -1));
    private static readonly double Huge = Widen(T.BitDecrement(T.PositiveInfinity)), Tiny = Widen(T.Epsilon);
    private static readonly int[] Widths = Avx.IsSupported ? [512, 256, 128, 0] : Simd.RegisterBits > 0 ? [128, 0] : [0];

    [Theory]
    [InlineData(0, 3, 6)]
    [InlineData(3, 0, 6)]
    [InlineData(5, 1, 9)]
    public void EveryWidthAndLayoutGivesTheSingleCallsBits(int direction, int moment, int stride)
    {
        // Enough for several copied parts. Hard lines are rare at first, so that whole blocks of registers run too.
        TLine[] lines = [.. Enumerable.Range(0, 703).Select(i => i % (i < 400 ? 97 : 2) == 1 ? HardLine() : PlainLine())];
        T[] table = Arrange(lines);
        ManyLines<T>[] widths = [.. Widths.Select(bits => new ManyLines<T>(direction, moment, stride, bits))];
        foreach (T[] target in Points().Concat(Others().Select(other => other.Coordinates)))
        {
            T[] expected = [.. lines.Select(line => DistanceTo(line, target))];
            foreach (ManyLines<T> many in widths)
            {
                T[] distances = new T[lines.Length];
                many.Measure<T>(table, lines.Length, target, distances);
                Same(expected, distances);
            }
        }

        foreach (T[] matrix in Matrices())
        {
            T[] expected = Arrange([.. lines.Select(line => line.Transformed(matrix))]);
            foreach (ManyLines<T> many in widths)
            {
                T[] inPlace = [.. table];
                many.Transform<T>(inPlace, inPlace, lines.Length, matrix, isAffine: false);
                Same(expected, inPlace);
            }
        }

        T[] Arrange(TLine[] all) => [.. all.SelectMany(line =>
        {
            T[] row = [.. Enumerable.Repeat(Round(Beside), stride)];
            line.Coordinates[..3].CopyTo(row, direction);
            line.Coordinates[3..].CopyTo(row, moment);
            return row;
        })];
    }

    [Fact]
    public void EveryLengthIsDoneAndNothingBeyondIt()
    {
        T[] point = Numbers(1, 2, 3), matrix = Matrices()[1];
        foreach (int count in Enumerable.Range(0, 14).Concat([63, 64, 65, 131]))
        {
            TLine[] lines = [.. Enumerable.Range(0, count).Select(_ => Random.Next(5) == 0 ? HardLine() : PlainLine())];
            TLine[] moved = [.. Enumerable.Repeat(Diagonal, count + 1)];
            T[] distances = [.. Enumerable.Repeat(Round(Beside), count + 1)];

            TLine.DistancesTo(lines, V(1, 2, 3), distances);
            Same([.. lines.Select(line => DistanceTo(line, point)), Round(Beside)], distances);
            TLine.DistancesTo(lines, Diagonal, distances);
            Same([.. lines.Select(line => line.DistanceTo(Diagonal)), Round(Beside)], distances);
            TLine.TransformAll(lines, moved, matrix);
            Same(Flat([.. lines.Select(line => line.Transformed(matrix)), Diagonal]), Flat(moved));
            TLine.TransformAll(lines, lines, matrix);
            Same(Flat(moved[..count]), Flat(lines));
        }
    }

    [Fact]
    public void BadArgumentsAreRefusedBeforeAnythingIsWritten()
    {
        TLine[] lines = [.. Enumerable.Range(0, 12).Select(_ => PlainLine())], room = new TLine[12];
        T[] before = Flat(lines), distances = new T[11];
        static Span<T> Inside(TLine[] all, int first, int count) => MemoryMarshal.Cast<TLine, T>(all.AsSpan()).Slice(first, count);

        Assert.Throws<ArgumentException>("distances", () => TLine.DistancesTo(lines, V(1, 2, 3), distances));
        Assert.Throws<ArgumentException>("distances", () => TLine.DistancesTo(lines, Diagonal, []));
        Assert.Throws<ArgumentException>("distances", () => TLine.DistancesTo(lines, Diagonal, Inside(lines, 0, 12)));
        Assert.Throws<ArgumentException>("distances", () => TLine.DistancesTo(lines.AsSpan(0, 4), V(1, 2, 3), Inside(lines, 23, 4)));
        Assert.Throws<ArgumentException>("destination", () => TLine.TransformAll(lines, room.AsSpan(1), Shift));
        Assert.Throws<ArgumentException>("destination", () => TLine.TransformAll(lines.AsSpan(0, 11), lines.AsSpan(1), Shift));
        Assert.Throws<ArgumentException>("destination", () => TLine.TransformAll(lines.AsSpan(1), lines, Shift));
        Assert.Throws<ArgumentException>("matrix", () => TLine.TransformAll(lines, room, Shift.AsSpan(3)));
        Assert.Throws<ArgumentException>("matrix", () => TLine.TransformAll([], [], []));
        Assert.Throws<ArgumentException>("matrix", () => TLine.TransformAll(lines, room, Inside(room, 5, 12)));
        Same(before, Flat(lines));
        Same(new T[83], [.. Flat(room), .. distances]);

        TLine.DistancesTo(lines.AsSpan(0, 4), Diagonal, Inside(lines, 24, 4));
        Same([.. lines[..4].Select(line => line.DistanceTo(Diagonal))], Inside(lines, 24, 4).ToArray());
    }

    [Fact]
    public void NothingIsAllocated()
    {
        TLine[] lines = [.. Enumerable.Range(0, 99).Select(i => i % 3 == 0 ? HardLine() : PlainLine())], moved = new TLine[99];
        T[] distances = new T[99];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            TLine.DistancesTo(lines, V(1, 2, 3), distances);
            TLine.DistancesTo(lines, Diagonal, distances);
            TLine.TransformAll(lines, moved, Shift);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    private static T DistanceTo(TLine line, T[] target) =>
        target.Length == 3 ? line.DistanceTo((target[0], target[1], target[2])) : line.DistanceTo(TLine.Create(target));

    private static T[] Flat(TLine[] lines) => [.. lines.SelectMany(line => line.Coordinates)];

    private static void Same(T[] expected, T[] actual) => Bits.Equal([.. expected.Select(Widen)], [.. actual.Select(Widen)]);

    private static T[][] Points() =>
        [Numbers(0.3, -2, 5), Numbers(0, 0, 0), Numbers(Huge, 1, -Huge), Numbers(Tiny, 0, 0), Numbers(1, double.NaN, 0)];

    private TLine[] Others() =>
    [
        Diagonal, PlainLine(), default, TLine.Create(Numbers(0, 0, 0, 1, 2, 3)), TLine.Create(Numbers(Tiny, 0, 0, 0, Huge, 0)),
        TLine.Create(Numbers(1, 2, 3, 0, double.NegativeInfinity, 0)),
    ];

    private T[][] Matrices() =>
    [
        Shift, Numbers([.. Enumerable.Range(0, 16).Select(_ => Between())]), Numbers([.. Enumerable.Range(0, 12).Select(_ => Between())]),
        Numbers([.. Enumerable.Range(0, 16).Select(_ => Huge * Between())]), new T[16], [.. Shift[..11], T.NaN],
        Numbers(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0),
    ];

    private TLine PlainLine() => Through(AnyVector(3), AnyVector(1));

    private TLine HardLine()
    {
        T[] spoilt = PlainLine().Coordinates;
        double[] extremes = [double.NaN, double.PositiveInfinity, double.NegativeInfinity, Huge, -Tiny];
        spoilt[Random.Next(6)] = Round(extremes[Random.Next(extremes.Length)]);
        return Random.Next(9) switch
        {
            0 => default,
            1 => Line(default, AnyVector(1)),
            2 => Line(AnyVector(Huge), AnyVector(Huge)),
            3 => Line(AnyVector(1000 * Tiny), AnyVector(1000 * Tiny)),
            4 => Through(AnyVector(1), Read(Diagonal).Direction),
            5 => Through(AnyVector(1), Near(Read(Diagonal).Direction)),

            // The shift takes it through the origin, where its moment is only rounding.
            6 => Through(Read(V(-1, -2, -3)), AnyVector(1)),
            7 => AnyLine(AnyScale(Decades)),
            _ => TLine.Create(spoilt),
        };
    }
}
