using System.Numerics;
using Point = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace PluckerGen.Numerics.Tests.Triangulating;

/// <summary>Everything that a triangulation returns, widened to <c>double</c>.</summary>
internal sealed record Fitted(bool IsFound, double[] Line, PluckerFit Fit, double[] Covariance)
{
    public Point Direction => Track.At(Line[..3]);

    public Point Moment => Track.At(Line[3..]);

    public double[] Numbers => [IsFound ? 1 : 0, .. Line, Fit.PixelError, Fit.DirectionDeviation, .. Covariance];

    public static Fitted Of<T>(T[] cameras, T[] segments) where T : unmanaged, IFloatingPointIeee754<T>
    {
        T[] line = [.. Enumerable.Repeat(T.NaN, 6)], covariance = [.. Enumerable.Repeat(T.NaN, 36)];
        bool isFound = CompilerServices.Triangulation.TryFit<T>(cameras, segments, line, out PluckerFit fit, covariance);
        return new(isFound, [.. line.Select(double.CreateTruncating)], fit, [.. covariance.Select(double.CreateTruncating)]);
    }

    public Point Nearest(Point point) => point + Track.Cross(Direction, Moment - Track.Cross(point, Direction)) / (Direction * Direction);

    public double DistanceTo(Point point) => (Nearest(point) - point).L2Norm();

    public void AssertIsValid(double epsilon)
    {
        Assert.True(IsFound);
        Assert.Equal(1, Direction.L2Norm(), 4 * epsilon);
        Assert.InRange(Math.Abs(Direction * Moment), 0, 8 * epsilon * Moment.L2Norm());
    }

    public void AssertIsRefused() => Assert.All(Numbers, number => Assert.Equal(0, number));
}
