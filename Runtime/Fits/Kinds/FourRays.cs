using System.Runtime.CompilerServices;
using PluckerGen.Space;

namespace PluckerGen.Fits;

/// <summary>
/// The lines that meet four others. Meeting is linear in a line's six numbers, which leaves a pencil with two valid lines.
/// </summary>
internal static class FourRays
{
    private const int Rays = 4, Numbers = 6;

    /// <summary>A smaller pivot means that endless lines meet the four, as when they lie in one plane.</summary>
    private const double LeastPivot = 1e-13;

    /// <summary>Gives two lines of any scale. Where noise has made them complex, both are their real part, which is nearly valid.</summary>
    /// <param name="origins">About the world's origin, and of a size near 1.</param>
    /// <param name="directions">Of length 1.</param>
    /// <param name="lines">Receives the two.</param>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static bool TryMeet(ReadOnlySpan<Triple> origins, ReadOnlySpan<Triple> directions, Span<SpaceLine> lines)
    {
        Columns equations = new(stackalloc double[Rays * Numbers], Numbers, Rays);
        for (int ray = 0; ray < Rays; ray++)
        {
            origins[ray].Cross(directions[ray]).Write(equations[ray]);
            directions[ray].Write(equations[ray].Slice(3));
        }

        Span<int> pivots = stackalloc int[Rays];
        if (!TryEliminate(equations, pivots))
        {
            return false;
        }

        Span<double> numbers = stackalloc double[Numbers];
        for (int free = 0, found = 0; free < Numbers; free++)
        {
            if (pivots.IndexOf(free) < 0)
            {
                numbers.Clear();
                numbers[free] = 1;
                for (int ray = 0; ray < Rays; ray++)
                {
                    numbers[pivots[ray]] = -equations[free, ray];
                }

                lines[found++] = new(Triple.Read<double>(numbers), Triple.Read<double>(numbers.Slice(3)));
            }
        }

        // s·p + t·q is valid where a·s² + b·s·t + c·t² = 0. This form of the roots never divides, and never cancels.
        SpaceLine p = lines[0], q = lines[1];
        double a = p.Direction.Dot(p.Moment), b = p.Direction.Dot(q.Moment) + q.Direction.Dot(p.Moment), c = q.Direction.Dot(q.Moment);
        double root = -0.5 * (b + ((b < 0 ? -1 : 1) * Math.Sqrt(Math.Max(0, (b * b) - (4 * a * c)))));
        lines[0] = new((p.Direction * root) + (q.Direction * a), (p.Moment * root) + (q.Moment * a));
        lines[1] = new((p.Direction * c) + (q.Direction * root), (p.Moment * c) + (q.Moment * root));
        return true;
    }

    /// <summary>Gauss–Jordan elimination, in which each equation takes its largest number as the pivot.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static bool TryEliminate(Columns equations, Span<int> pivots)
    {
        for (int ray = 0; ray < Rays; ray++)
        {
            Span<double> equation = equations[ray];
            int pivot = 0;
            for (int k = 1; k < Numbers; k++)
            {
                pivot = Math.Abs(equation[k]) > Math.Abs(equation[pivot]) ? k : pivot;
            }

            double largest = equation[pivots[ray] = pivot];
            if (!(Math.Abs(largest) > LeastPivot))
            {
                return false;
            }

            for (int k = 0; k < Numbers; k++)
            {
                equation[k] /= largest;
            }

            for (int other = 0; other < Rays; other++)
            {
                if (other != ray)
                {
                    Vectors.AddMultiple(equations[other], -equations[pivot, other], equation);
                }
            }
        }

        return true;
    }
}
