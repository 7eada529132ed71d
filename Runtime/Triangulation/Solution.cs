using System.Runtime.CompilerServices;

namespace PluckerGen.Triangulation;

/// <summary>Takes a refined line and its uncertainty from a chart to the caller's coordinates.</summary>
internal static class Solution
{
    private const double LeastNormalSingle = 1.1754943508222875E-38, LeastNormalDouble = 2.2250738585072014E-308;

    /// <summary>False for a line at infinity, or too far away for <typeparamref name="T"/>.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static bool TryWrite<T>(in Chart chart, in Refinement refined, double sign, Span<T> line, Span<T> covariance, out double deviation) where T : unmanaged
    {
        Homogeneous middle = chart.MiddleOf(refined.Line), far = chart.FarOf(refined.Line);
        Triple direction = SpaceLine.OfPoints(middle, far).Direction;
        double scale = sign / Math.Sqrt(direction.Dot(direction));
        direction *= scale;

        // The cross product of two distant points would cancel. The point that was seen is the better known, unless it is near infinity.
        Homogeneous point = middle.Xyz.Size * Math.Abs(far.W) <= 16 * far.Xyz.Size * Math.Abs(middle.W) ? middle : far;
        Triple moment = Perpendicular((point.Xyz * (1 / point.W)).Cross(direction), direction);
        if (moment.Size < (typeof(T) == typeof(float) ? LeastNormalSingle : LeastNormalDouble))
        {
            moment = default;
        }

        Write(direction, line);
        Write(moment, line.Slice(3));
        deviation = Propagate(chart, middle * scale, far * scale, new(direction, moment), refined.Information, covariance);
        return Real.IsFinite(Real.Widen(Real.Round<T>(moment.Size))) && direction.Size > 0.5 && !double.IsNaN(deviation);
    }

    /// <summary>The moment of a line through the origin is only rounding, at any angle to the direction.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static Triple Perpendicular(Triple moment, Triple direction)
    {
        for (int pass = 0; pass < 3; pass++)
        {
            double along = moment.Dot(direction);
            if (!(Math.Abs(along) > Real.DoubleEpsilon * moment.Size))
            {
                return moment;
            }

            moment -= direction * along;
        }

        return default;
    }

    /// <summary>Writes the covariance if it is wanted, and returns the direction's deviation.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static double Propagate<T>(in Chart chart, in Homogeneous middle, in Homogeneous far, in SpaceLine line, in Factors information, Span<T> covariance)
        where T : unmanaged
    {
        SpaceLine a = Change(chart.Aside, far, line), b = Change(chart.Centre, far, line), c = Change(middle, chart.Aside, line), d = Change(middle, chart.Centre, line);
        Span<Position> rows = stackalloc Position[6];
        Whiten(a.Direction, b.Direction, c.Direction, d.Direction, information, rows);

        // Each of a view's residuals is a mean over two ends, so its variance is a half.
        if (!covariance.IsEmpty)
        {
            Whiten(a.Moment, b.Moment, c.Moment, d.Moment, information, rows.Slice(3));
            for (int i = 0; i < 6; i++)
            {
                for (int j = 0; j <= i; j++)
                {
                    covariance[(6 * i) + j] = covariance[(6 * j) + i] = Real.Round<T>(0.5 * information.InverseProduct(rows[i], rows[j]));
                }
            }
        }

        return Math.Sqrt(0.5 * (information.InverseProduct(rows[0], rows[0]) + information.InverseProduct(rows[1], rows[1]) + information.InverseProduct(rows[2], rows[2])));
    }

    /// <summary>The line of two points as a change in another, less the part that would only lengthen its direction.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static SpaceLine Change(in Homogeneous from, in Homogeneous to, in SpaceLine line)
    {
        SpaceLine change = SpaceLine.OfPoints(from, to);
        double along = change.Direction.Dot(line.Direction);
        return new(change.Direction - (line.Direction * along), change.Moment - (line.Moment * along));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Whiten(in Triple a, in Triple b, in Triple c, in Triple d, in Factors information, Span<Position> rows)
    {
        rows[0] = information.Forward(new(a.X, b.X, c.X, d.X));
        rows[1] = information.Forward(new(a.Y, b.Y, c.Y, d.Y));
        rows[2] = information.Forward(new(a.Z, b.Z, c.Z, d.Z));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write<T>(Triple vector, Span<T> destination) where T : unmanaged =>
        (destination[0], destination[1], destination[2]) = (Real.Round<T>(vector.X), Real.Round<T>(vector.Y), Real.Round<T>(vector.Z));
}
