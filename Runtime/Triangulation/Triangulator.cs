using System.Runtime.CompilerServices;

namespace PluckerGen.Triangulation;

/// <summary>The line of least pixel error: the best meeting of two views' planes, refined over all views.</summary>
internal static class Triangulator
{
    private const int KeptBlocks = 8;

    /// <summary>A distance under this part of a segment's coordinates is only rounding.</summary>
    private const double Resolution = 1e-13;

    [MethodImpl(Jit.OptimiseAtOnce)]
    public static bool TryFit<T>(ReadOnlySpan<T> cameras, ReadOnlySpan<T> segments, Span<T> line, out PluckerFit fit, Span<T> covariance) where T : unmanaged
    {
        fit = default;
        var views = new Views<T>(cameras, segments, stackalloc ViewBlock[KeptBlocks]);
        if (views.Count < 2)
        {
            return false;
        }

        views.Block(views.Longest / FourViews.Count).CopyView(views.Longest % FourViews.Count, out View anchor);
        int partner = Parallax.FindPartner(ref views, anchor);
        if (partner < 0)
        {
            return false;
        }

        Span<View> seeds = (stackalloc View[Starts.MostSeeds]).Slice(0, Math.Min(views.Count, Starts.MostSeeds));
        Span<Start> starts = (stackalloc Start[Starts.Most]).Slice(0, seeds.Length * (seeds.Length - 1) / 2);
        Starts.ChooseSeeds(ref views, partner, seeds);
        Starts.Measure(ref views, seeds, starts);

        double resolution = Resolution * anchor.PixelSize;
        Refinement refined = default;
        for (int best = Starts.TakeBest(starts); best >= 0; best = Starts.TakeBest(starts))
        {
            if (!Chart.TryCreate(seeds[starts[best].First], seeds[starts[best].Second], out Chart chart))
            {
                continue;
            }

            views.Use(chart);
            if (refined.TryRun(ref views, views.Count * resolution * resolution)
                && Solution.TryWrite(chart, refined, Sense(views.Block(0), refined.Line), line, covariance, out double deviation))
            {
                fit = new(Math.Sqrt(refined.Error / views.Count), deviation);
                return true;
            }
        }

        return false;
    }

    /// <summary>1 if the line's image runs the way the first segment does, and −1 if not.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private static double Sense(in ViewBlock first, in Position line)
    {
        NormalEquations.Project(first, line, out WideTriple middle, out WideTriple far);
        return FourViews.At(middle.Cross(far).Y, 0) < 0 ? -1 : 1;
    }
}
