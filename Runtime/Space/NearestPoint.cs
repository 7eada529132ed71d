using System.Runtime.CompilerServices;

namespace PluckerGen.Space;

/// <summary>
/// The normal equations Σ (I − u·uᵀ)·x = Σ u × m of the point x nearest to lines of unit direction u and moment m.
/// They are summed in a frame whose z axis is the first line. There, what tells nearly parallel lines apart is small
/// numbers, not small differences, so the equations lose no more digits than the problem itself does.
/// </summary>
internal struct NearestPoint
{
    private const double SmallestSquare = 1e-60, LargestSquare = 1e60;

    /// <summary>This many lines are summed plainly. Blocks are added with compensation, so the error does not grow with their number.</summary>
    private const int BlockLength = 8;

    private long count;
    private Triple origin;
    private Frame frame;
    private double largestSineSquared;
    private Sum xx, yy, zz, xy, xz, yz, rightX, rightY, rightZ;

    /// <summary>A zero direction, or a number that is not finite, leaves NaN in the sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Triple a, Triple b)
    {
        double aa = a.Dot(a);
        if (!(aa > SmallestSquare && aa < LargestSquare))
        {
            double down = ScaleFor(a.X, a.Y, a.Z);
            a *= down;
            b *= down;
            aa = a.Dot(a);
        }

        if (count == 0)
        {
            SetFrame(a.X, a.Y, a.Z, b.X, b.Y, b.Z);
        }

        // Each term is a product of v and w, so no root is needed.
        Triple v = frame.Into(a), w = v * (1 / aa), right = w.Cross(frame.Into(b - origin.Cross(a)));
        double sineSquared = v.X * w.X + v.Y * w.Y;
        if (sineSquared > largestSineSquared)
        {
            largestSineSquared = sineSquared;
        }

        xx.Block += v.Y * w.Y + v.Z * w.Z;
        yy.Block += v.X * w.X + v.Z * w.Z;
        zz.Block += sineSquared;
        xy.Block -= v.X * w.Y;
        xz.Block -= v.X * w.Z;
        yz.Block -= v.Y * w.Z;
        rightX.Block += right.X;
        rightY.Block += right.Y;
        rightZ.Block += right.Z;
        if (++count % BlockLength == 0)
        {
            EndBlock();
        }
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
        point = origin + frame.OutOf(new(x, y, z));
        return largestSineSquared > parallelSine * parallelSine;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double ScaleFor(double x, double y, double z) => PowerOfTwo.Of(-PowerOfTwo.Exponent(new Triple(x, y, z).Largest));

    private void SetFrame(double a0, double a1, double a2, double b0, double b1, double b2)
    {
        double inverseLength = 1 / Math.Sqrt(a0 * a0 + a1 * a1 + a2 * a2);
        Triple direction = new Triple(a0, a1, a2) * inverseLength, moment = new Triple(b0, b1, b2) * inverseLength;
        frame = new(direction);
        origin = direction.Cross(moment);
    }

    private void EndBlock()
    {
        xx.EndBlock();
        yy.EndBlock();
        zz.EndBlock();
        xy.EndBlock();
        xz.EndBlock();
        yz.EndBlock();
        rightX.EndBlock();
        rightY.EndBlock();
        rightZ.EndBlock();
    }

    private struct Sum
    {
        public double Block;
        private double earlier, lost;

        public readonly double Total => earlier + Block;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void EndBlock()
        {
            Summation.Add(ref earlier, ref lost, Block);
            Block = 0;
        }
    }
}
