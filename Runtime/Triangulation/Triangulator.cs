using System.Runtime.CompilerServices;
using PluckerGen.Space;

namespace PluckerGen.Triangulation;

/// <summary>The line of least pixel error: the best meeting of two views' planes, refined over all views.</summary>
internal static class Triangulator
{
    public const int KeptBlocks = 8;

    /// <summary>A distance under this part of a segment's coordinates is only rounding.</summary>
    private const double Resolution = 1e-13;

    /// <summary>Errors that differ by a smaller part are a tie, which the earlier start wins.</summary>
    private const double SameMinimum = 1e-2;

    [MethodImpl(Jit.OptimiseAtOnce)]
    public static bool TryFit<T>(ReadOnlySpan<T> cameras, ReadOnlySpan<T> segments, Span<T> line, out PluckerFit fit, Span<T> covariance)
        where T : unmanaged
    {
        fit = default;
        var views = new Views<T>(cameras, segments, stackalloc ViewBlock[KeptBlocks]);
        if (views.Count < 2 || !TrySolve(ref views, out Solution best) || !best.Line.TryWrite(line))
        {
            return false;
        }

        double deviation = best.Propagate(covariance);
        if (double.IsNaN(deviation))
        {
            return false;
        }

        fit = new(Math.Sqrt(best.Error / views.Count), deviation);
        return true;
    }

    /// <summary>False if two or more views have one centre or one plane, or see a line at infinity.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static bool TrySolve<T>(ref Views<T> views, out Solution best) where T : unmanaged
    {
        views.Block(views.Longest / Quads.Count).CopyView(views.Longest % Quads.Count, out View anchor);
        int partner = Parallax.FindPartner(ref views, anchor);
        if (partner < 0)
        {
            best = default;
            return false;
        }

        Span<View> seeds = (stackalloc View[Starts.MostSeeds]).Slice(0, Math.Min(views.Count, Starts.MostSeeds));
        Span<Start> starts = (stackalloc Start[Starts.Most]).Slice(0, seeds.Length * (seeds.Length - 1) / 2);
        Starts.ChooseSeeds(ref views, partner, seeds);
        Starts.Measure(ref views, seeds, starts);

        double resolution = Resolution * anchor.PixelSize;
        return TryRefine(ref views, seeds, starts, views.Count * resolution * resolution, out best);
    }

    /// <summary>The best start is usually enough. Planes that nearly coincide, or a mismatched segment, give several minima.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static bool TryRefine<T>(ref Views<T> views, scoped ReadOnlySpan<View> seeds, scoped Span<Start> starts, double negligible, out Solution best) where T : unmanaged
    {
        best = default;
        int next = Starts.TakeBest(starts);
        bool isFound = next >= 0 && best.TryFind(ref views, seeds[starts[next].First], seeds[starts[next].Second], negligible, double.PositiveInfinity);
        return (isFound && best.WasEasy) || TryOthers(ref views, seeds, starts, negligible, isFound, ref best);
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private static bool TryOthers<T>(ref Views<T> views, scoped ReadOnlySpan<View> seeds, scoped Span<Start> starts, double negligible, bool isFound, ref Solution best)
        where T : unmanaged
    {
        // Lines are compared in world coordinates, where one that has slid into a camera's centre shows its true error.
        views.UseWorld();
        double first = isFound ? Starts.ErrorOf(ref views, best.Line) : double.NaN, least = double.IsNaN(first) ? double.PositiveInfinity : first;
        Solution other = default;
        for (int next = Starts.TakeBest(starts); next >= 0; next = Starts.TakeBest(starts))
        {
            double toBeat = least * (1 - SameMinimum);
            isFound = other.TryFind(ref views, seeds[starts[next].First], seeds[starts[next].Second], negligible, toBeat);
            views.UseWorld();
            if (isFound && Starts.ErrorOf(ref views, other.Line) is var error && error < toBeat)
            {
                (best, least) = (other, error);
            }
        }

        best.Error = least;
        return Real.IsFinite(least);
    }
}
