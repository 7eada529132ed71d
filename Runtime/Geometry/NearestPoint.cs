using System.Runtime.CompilerServices;

namespace PluckerGen.Geometry;

/// <summary>
/// The normal equations Σ (I − u·uᵀ)·x = Σ u × m of the point x nearest to lines of unit direction u and moment m.
/// They are summed in a frame whose z axis is the first line. There, what tells nearly parallel lines apart is small
/// numbers, not small differences, so the equations lose no more digits than the problem itself does.
/// </summary>
internal struct NearestPoint
{
    private const double SmallestSquare = 1e-200, LargestSquare = 1e200;

    private bool hasFrame;
    private Triple origin, xAxis, yAxis, zAxis;
    private double largestSineSquared;
    private Sum xx, yy, zz, xy, xz, yz, rightX, rightY, rightZ;

    /// <summary>A zero direction, or a number that is not finite, leaves NaN in the sums.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public void Add(Triple a, Triple b)
    {
        double aa = a.Dot(a);
        if (!(aa > SmallestSquare && aa < LargestSquare))
        {
            double down = PowerOfTwo.Of(-PowerOfTwo.Exponent(Math.Max(Math.Abs(a.X), Math.Max(Math.Abs(a.Y), Math.Abs(a.Z)))));
            a = down * a;
            b = down * b;
            aa = a.Dot(a);
        }

        double inverseLength = 1 / Math.Sqrt(aa);
        a = inverseLength * a;
        b = inverseLength * b;
        if (!hasFrame)
        {
            SetFrame(a, b);
        }

        Triple u = InFrame(a), right = u.Cross(InFrame(b - origin.Cross(a)));
        double sineSquared = u.X * u.X + u.Y * u.Y;
        if (sineSquared > largestSineSquared)
        {
            largestSineSquared = sineSquared;
        }

        xx.Add(u.Y * u.Y + u.Z * u.Z);
        yy.Add(u.X * u.X + u.Z * u.Z);
        zz.Add(sineSquared);
        xy.Add(-u.X * u.Y);
        xz.Add(-u.X * u.Z);
        yz.Add(-u.Y * u.Z);
        rightX.Add(right.X);
        rightY.Add(right.Y);
        rightZ.Add(right.Z);
    }

    /// <summary>False if every line is parallel to the first, to within this sine.</summary>
    public readonly bool TrySolve(double parallelSine, out Triple point)
    {
        // The matrix is positive definite, so L·D·Lᵀ needs no pivoting.
        double yx = xy.Total / xx.Total, zx = xz.Total / xx.Total;
        double yPivot = yy.Total - yx * xy.Total, yzLeft = yz.Total - zx * xy.Total, zy = yzLeft / yPivot;
        double zPivot = zz.Total - zx * xz.Total - zy * yzLeft;
        double yLeft = rightY.Total - yx * rightX.Total;
        double z = (rightZ.Total - zx * rightX.Total - zy * yLeft) / zPivot;
        double y = yLeft / yPivot - zy * z;
        double x = rightX.Total / xx.Total - yx * y - zx * z;
        point = origin + (x * xAxis + y * yAxis + z * zAxis);
        return largestSineSquared > parallelSine * parallelSine;
    }

    private void SetFrame(Triple direction, Triple moment)
    {
        Triple across = Math.Abs(direction.X) > Math.Abs(direction.Z) ? new(-direction.Y, direction.X, 0) : new(0, -direction.Z, direction.Y);
        xAxis = 1 / Math.Sqrt(across.Dot(across)) * across;
        yAxis = direction.Cross(xAxis);
        zAxis = direction;
        origin = direction.Cross(moment);
        hasFrame = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Triple InFrame(Triple v) => new(xAxis.Dot(v), yAxis.Dot(v), zAxis.Dot(v));

    /// <summary>A sum whose error does not grow with the number of lines.</summary>
    private struct Sum
    {
        public double Total;
        private double lost;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double term) => Summation.Add(ref Total, ref lost, term);
    }
}
