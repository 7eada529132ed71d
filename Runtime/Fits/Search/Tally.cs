using System.Runtime.CompilerServices;
using PluckerGen.Space;
using static PluckerGen.Space.Quads;

namespace PluckerGen.Fits;

/// <summary>How well observations agree with a result. Errors are squared here, and so is the tolerance, which is then the limit.</summary>
internal struct Tally
{
    public int Inliers;

    /// <summary>The sum of the inliers' squared errors.</summary>
    public double Squares;

    /// <summary>A hash of which observations are inliers.</summary>
    public long Members;

    /// <summary>Counts a batch, and writes the masks of its inliers.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public void Add(ReadOnlySpan<Quad> squares, double limit, Span<Quad> inliers)
    {
        Quad count = default, sum = default;
        long members = Members;
        for (int i = 0; i < squares.Length; i++)
        {
            Quad isInlier = inliers[i] = AtMost(squares[i], All(limit));
            count += Where(isInlier, All(1));
            sum += Where(isInlier, squares[i]);
            members = unchecked((members * 1099511628211) + Bits(isInlier));
        }

        (Inliers, Squares, Members) = (Inliers + (int)Sum(count), Squares + Sum(sum), members);
    }

    /// <summary>Whether the sum of the squared errors is less, with each outlier counted as this much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsBetter(in Tally other, double outlier) =>
        Squares - other.Squares < (Inliers == other.Inliers ? 0 : outlier * (Inliers - other.Inliers));
}
