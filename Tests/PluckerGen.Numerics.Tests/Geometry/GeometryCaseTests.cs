using System.Numerics;

namespace PluckerGen.Numerics.Tests.Geometry;

/// <summary>The conventions on numbers worked out by hand, and the input on which line libraries go wrong.</summary>
public abstract class GeometryCaseTests<TLine, T> : Scene<TLine, T>
    where TLine : struct, ISpaceLine<TLine, T>
    where T : struct, IFloatingPointIeee754<T>
{
    private static readonly TLine XAxis = TLine.Create(Numbers(5, 0, 0, 0, 0, 0));
    private static readonly T[] Camera = Numbers(200, 0, 10, 0, 0, 400, 20, 0, 0, 0, 1, 0);
    private static readonly T[] Shift = Numbers(1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 3);
    private static readonly double Huge = Math.ScaleB(1, IsSingle ? 120 : 1010);

    [Fact]
    public void SmallIntegersGiveExactAnswers()
    {
        TLine line = TLine.FromPoints(V(0, 0, 2), V(6, 8, 2));
        Assert.Equal(Numbers(6, 8, 0, -16, 12, 0), line.Coordinates);
        Assert.Equal(Numbers(0, 0, 6, 12, -6, 0), TLine.FromPlanes(V(2, 0, 0), Round(-2), V(0, 3, 0), Round(-6)).Coordinates);
        Assert.Equal(Numbers(6, 8, 0, -40, 30, -4), line.Transformed(Shift).Coordinates);
        Assert.Equal(V(3, 4, 2), line.ClosestPoint(V(7, 1, 9)));
        Assert.Equal(Round(5), line.DistanceTo(V(7, 1, 2)));
        Assert.Equal((V(0, 0, 0), V(0, 0, 2)), XAxis.ClosestPoints(line));
        Assert.Equal(Round(2), XAxis.DistanceTo(line));
        Assert.Equal(Round(-80), XAxis.ReciprocalProduct(line));
        Assert.True(line.TryIntersectPlane(V(0, 2, 0), Round(-8), out var hit));
        Assert.Equal(V(3, 4, 2), hit);
    }

    [Fact]
    public void ParallelLinesHaveADistanceAndNoIntersection()
    {
        for (int i = 0; i < 300; i++)
        {
            // Each direction is rounded by itself, so most are parallel only up to rounding.
            ExactVector direction = AnyVector(1).Unit;
            double sign = Random.Next(2) * 2 - 1;
            TLine line = Through(AnyVector(1), AnyScale(Decades) * direction), other = Through(AnyVector(1), sign * AnyScale(Decades) * direction);
            ExactVector foot = Read(line).Point, beside = Read(other).Closest(foot);

            var (onThis, onOther) = line.ClosestPoints(other);
            Assert.InRange((Read(onThis) - foot).Length + (Read(onOther) - beside).Length, 0, 8 * Epsilon);
            Assert.Equal((foot - beside).Length, Widen(line.DistanceTo(other)), 8 * Epsilon);
            Assert.Equal(sign > 0 ? 0 : Math.PI, Widen(line.AngleTo(other)), 4 * Epsilon);
            Assert.False(TLine.TryIntersect([line, other, line], out _));
            Assert.False(line.TryIntersectPlane(Round(direction.Cross(AnyVector(1))), T.One, out _));
            Assert.Equal(default, TLine.FromPlanes(Round(Read(line).Direction), T.One, Round(Read(other).Direction), T.Zero));
        }
    }

    [Fact]
    public void TheLeastAngleIsNotLost() =>
        Assert.Equal(Round(1 / Huge), XAxis.AngleTo(TLine.FromPointAndDirection(default, V(1, 1 / Huge, 0))));

    [Fact]
    public void ALineMovedOntoTheOriginIsValid()
    {
        for (int i = 0; i < 300; i++)
        {
            ExactVector p = AnyVector(1e6);
            var (x, y, z) = Round(-1 * p);
            TLine moved = Through(p, AnyVector(1)).Transformed([T.One, T.Zero, T.Zero, x, T.Zero, T.One, T.Zero, y, T.Zero, T.Zero, T.One, z]);
            Assert.True(moved.IsValid());
            Assert.InRange(Read(moved).Reach, 0, 8e6 * Epsilon);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void ALineThatWouldNotFitIsRescaled(int sign)
    {
        double size = Math.Pow(Huge, sign);
        TLine[] lines =
        [
            TLine.FromPointAndDirection(V(0, size, 0), V(size, 0, 0)),
            TLine.FromPoints(V(0, size, 0), V(size, size, 0)),
            TLine.FromPlanes(V(0, 1, 0), Round(-size), V(0, 0, size), T.Zero),
            TLine.FromPointAndDirection(V(0, 1, 0), V(size, 0, 0)).Transformed(Numbers(size, 0, 0, 0, 0, size, 0, 0, 0, 0, size, 0)),
        ];
        Assert.All(lines, line =>
        {
            Assert.True(line.IsValid());
            Assert.Equal(V(0, size, 0), line.ClosestPoint(default));
            Assert.Equal(T.Zero, line.AngleTo(XAxis));
        });
    }

    [Fact]
    public void ASubnormalLineIsRead()
    {
        TLine line = TLine.Create([T.Epsilon, T.Zero, T.Zero, T.Zero, T.Zero, Round(-3) * T.Epsilon]);
        Assert.Equal(V(7, 3, 0), line.ClosestPoint(V(7, 1, 1)));
        Assert.True(TLine.TryIntersect([line, TLine.FromPoints(V(7, 0, 0), V(7, 1, 0))], out var point));
        Assert.Equal(V(7, 3, 0), point);
    }

    [Fact]
    public void APointBeyondTheScalarsRangeIsNotFound()
    {
        TLine shallow = TLine.FromPointAndDirection(V(0, Huge, 0), V(1, 1e-5, 0));
        Assert.False(shallow.TryIntersectPlane(V(0, 1, 0), T.Zero, out var hit));
        Assert.False(TLine.TryIntersect([shallow, XAxis], out var nearest));
        Assert.Equal([default, default], [hit, nearest]);
    }

    [Fact]
    public void WhatIsNoLineGivesNaNOrFalse()
    {
        T[] notFinite = [T.NaN, T.PositiveInfinity, T.NegativeInfinity];
        IEnumerable<TLine> spoilt = notFinite.SelectMany(bad => Spoilt(Numbers(1, 2, 3, 3, 0, -1), bad)).Select(TLine.Create);
        Assert.All(spoilt.Append(default).Append(TLine.Create(Numbers(0, 0, 0, 1, 2, 3))), line =>
        {
            AllNaN(line.DistanceTo(V(1, 2, 3)), line.DistanceTo(XAxis), XAxis.DistanceTo(line), line.AngleTo(XAxis), XAxis.AngleTo(line));
            AllNaN(line.ReciprocalProduct(XAxis), XAxis.ReciprocalProduct(line), line.ClosestPoint(V(1, 2, 3)).X, line.Project(Camera).Z);
            AllNaN(line.ClosestPoints(XAxis).OnThis.X, line.ClosestPoints(XAxis).OnOther.X, XAxis.ClosestPoints(line).OnThis.X, XAxis.ClosestPoints(line).OnOther.X);
            AllNaN(line.Transformed(Shift).Coordinates);
            Assert.False(line.TryIntersectPlane(V(1, 1, 1), T.One, out _));
            Assert.False(TLine.TryIntersect([XAxis, TLine.FromPoints(default, V(0, 1, 0)), line], out _));
        });
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void AnArgumentThatIsNotFiniteGivesNaNOrFalse(double value)
    {
        TLine line = TLine.FromPoints(V(1, 0, 4), V(0, 1, 5));
        Assert.All(Spoilt(Numbers(1, 2, 3), Round(value)).Select(v => (v[0], v[1], v[2])), bad =>
        {
            AllNaN([line.DistanceTo(bad), line.ClosestPoint(bad).Y, .. TLine.FromPoints(bad, V(1, 1, 1)).Coordinates, .. TLine.FromPoints(V(1, 1, 1), bad).Coordinates]);
            AllNaN([.. TLine.FromPointAndDirection(bad, V(1, 0, 0)).Coordinates, .. TLine.FromPlanes(bad, T.One, V(1, 0, 0), T.One).Coordinates]);
            Assert.False(line.TryIntersectPlane(bad, T.One, out _));
        });
        Assert.False(line.TryIntersectPlane(V(1, 0, 0), Round(value), out _));
        Assert.All(Spoilt(Camera, Round(value)), bad => AllNaN([line.Project(bad).X, .. TLine.FromPixel(bad, T.One, T.One).Coordinates]));
        Assert.All(Spoilt([.. Shift, .. Numbers(0, 0, 0, 1)], Round(value)), bad => AllNaN(line.Transformed(bad).Coordinates));
    }

    [Fact]
    public void InputThatFixesNoLineGivesAZeroOne()
    {
        Assert.Equal(default, TLine.FromPoints(V(1, 2, 3), V(1, 2, 3)));
        Assert.Equal(default, TLine.FromPointAndDirection(V(1, 2, 3), default));
        Assert.Equal(default, TLine.FromPlanes(default, T.One, V(1, 0, 0), T.One));
        Assert.Equal(default, XAxis.Transformed(Numbers(0, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 3)));
        Assert.False(TLine.TryIntersect([], out _) || TLine.TryIntersect([XAxis], out _));
    }

    [Fact]
    public void ACameraKeepsItsAxesApart()
    {
        Assert.InRange((Read(TLine.FromPixel(Camera, Round(210), Round(820))).Direction - new ExactVector(1, 2, 1).Unit).Length, 0, Epsilon);

        // It runs to the right along the row y = 220, and the pixels below are on its right.
        Assert.Equal(V(0, 1, -220), TLine.FromPoints(V(0, 1, 2), V(1, 1, 2)).Project(Camera));
    }

    [Fact]
    public void AnAffineCameraHasParallelRays()
    {
        T[] camera = Numbers(2, 0, 0, 10, 0, 4, 0, 20, 0, 0, 0, 1);
        Assert.Equal(Numbers(0, 0, 1, 5, -3, 0), TLine.FromPixel(camera, Round(16), Round(40)).Coordinates);
        Assert.Equal(V(0, 1, -24), TLine.FromPoints(V(0, 1, 2), V(1, 1, 7)).Project(camera));
    }

    [Fact]
    public void WhatHasNoImageOrRayGivesNaN()
    {
        AllNaN(TLine.FromPoints(default, V(1, 2, 3)).Project(Camera).X, TLine.FromPoints(V(1, 0, 0), V(0, 1, 0)).Project(Camera).Z);
        AllNaN(TLine.FromPixel(new T[12], T.One, T.One).Coordinates);
    }

    [Fact]
    public void AMillionRaysLoseNoDigits()
    {
        TLine[] three = [TLine.FromPoints(V(1, 2, 3), V(4, 1, 1)), TLine.FromPoints(V(1, 2, 3), V(0, 7, 1)), TLine.FromPoints(V(1, 2, 3), V(2, 2, 9))];
        Assert.True(TLine.TryIntersect(Enumerable.Range(0, 1_000_000).Select(i => three[i % 3]).ToArray(), out var point));
        Assert.InRange((Read(point) - new ExactVector(1, 2, 3)).Length, 0, 32 * Epsilon);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(9)]
    [InlineData(13)]
    [InlineData(17)]
    public void AMatrixOfAnotherSizeIsRefused(int length)
    {
        Assert.Throws<ArgumentException>("matrix", () => XAxis.Transformed(new T[length]));
        Assert.Throws<ArgumentException>("camera", () => XAxis.Project(new T[length]));
        Assert.Contains($"has {length}", Assert.Throws<ArgumentException>("camera", () => TLine.FromPixel(new T[length], T.One, T.One)).Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void NeitherPathAllocates(int power)
    {
        TLine[] lines = [XAxis, TLine.FromPointAndDirection(V(1, 2, 3), V(0, Math.Pow(Huge / 8, power), 0))];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            lines[1].Transformed(Shift).Project(Camera);
            lines[1].TryIntersectPlane(lines[1].ClosestPoints(XAxis).OnThis, lines[1].AngleTo(XAxis), out _);
            TLine.TryIntersect(lines, out _);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    private static IEnumerable<T[]> Spoilt(T[] numbers, T bad) => numbers.Select((_, place) => numbers.Select((number, i) => i == place ? bad : number).ToArray());

    private static void AllNaN(params T[] values) => Assert.All(values, value => Assert.True(T.IsNaN(value), $"{value} is not NaN."));
}

public sealed class SingleGeometryCaseTests : GeometryCaseTests<SingleLine, float>;

public sealed class DoubleGeometryCaseTests : GeometryCaseTests<DoubleLine, double>;
