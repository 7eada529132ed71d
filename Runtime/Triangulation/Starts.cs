using System.Runtime.CompilerServices;
using PluckerGen.Space;
using static PluckerGen.Space.Quads;

namespace PluckerGen.Triangulation;

/// <summary>The line in which the planes of two seed views meet, and its error over all views.</summary>
internal struct Start
{
    public int First, Second;
    public Homogeneous Point;
    public Triple Direction;
    public double Error;
}

/// <summary>Where refinement may begin. The pairs are few however many the views, which keeps the time linear.</summary>
internal static class Starts
{
    public const int MostSeeds = 5;
    public const int Most = MostSeeds * (MostSeeds - 1) / 2;

    /// <summary>All views if they are few. Otherwise two that are known to differ, and others evenly spread.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void ChooseSeeds<T>(ref Views<T> views, int partner, scoped Span<View> seeds) where T : unmanaged
    {
        for (int seed = 0; seed < seeds.Length; seed++)
        {
            int view = views.Count == seeds.Length ? seed
                : seed == 0 ? views.Longest
                : seed == 1 ? partner
                : Spread(seed - 2, views.Count, views.Longest, partner);
            views.Block(view / Quads.Count).CopyView(view % Quads.Count, out seeds[seed]);
        }
    }

    /// <summary>Fills in a start for each pair of seeds, the one with the longer segment first.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Measure<T>(ref Views<T> views, scoped ReadOnlySpan<View> seeds, scoped Span<Start> starts) where T : unmanaged
    {
        for (int i = 1, pair = 0; i < seeds.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                ref Start start = ref starts[pair++];
                SpaceLine line = SpaceLine.OfPlanes(seeds[i].Plane, seeds[j].Plane);
                (start.First, start.Second) = seeds[i].HalfLength > seeds[j].HalfLength ? (i, j) : (j, i);
                start.Point = line.NearestToOrigin();
                start.Direction = line.Direction;
                start.Error = 0;
            }
        }

        for (int index = 0; index < views.Blocks; index++)
        {
            AddErrors(views.Block(index), starts);
        }
    }

    /// <summary>The error of any line, from the cameras in world coordinates.</summary>
    public static double ErrorOf<T>(ref Views<T> views, in SpaceLine line) where T : unmanaged
    {
        Span<Start> only = stackalloc[] { new Start { Point = line.NearestToOrigin(), Direction = line.Direction } };
        for (int index = 0; index < views.Blocks; index++)
        {
            AddErrors(views.Block(index), only);
        }

        return only[0].Error;
    }

    /// <summary>The start of least error, which is then used up, or −1 if none is left.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static int TakeBest(Span<Start> starts)
    {
        (int best, double least) = (-1, double.PositiveInfinity);
        for (int i = 0; i < starts.Length; i++)
        {
            if (starts[i].Error < least)
            {
                (best, least) = (i, starts[i].Error);
            }
        }

        if (best >= 0)
        {
            starts[best].Error = double.PositiveInfinity;
        }

        return best;
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void AddErrors(in ViewBlock block, Span<Start> starts)
    {
        foreach (ref Start start in starts)
        {
            start.Error += Sum(block.SquaredError(block.Project(start.Point).Cross(block.Project(start.Direction))));
        }
    }

    /// <summary>The first, middle or last of the views other than two.</summary>
    private static int Spread(int place, int count, int one, int other)
    {
        int view = (int)((long)place * (count - 3) / (MostSeeds - 3));
        view += view >= Math.Min(one, other) ? 1 : 0;
        return view + (view >= Math.Max(one, other) ? 1 : 0);
    }
}
