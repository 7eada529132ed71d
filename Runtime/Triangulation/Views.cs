using System.Runtime.CompilerServices;
using PluckerGen.Space;
using static PluckerGen.Space.Quads;

namespace PluckerGen.Triangulation;

/// <summary>
/// The usable views, numbered from zero, in blocks of four. A few are prepared once and kept. More are prepared
/// again on every pass, so that the stack stays bounded. Either way gives the same bits.
/// </summary>
internal ref struct Views<T> where T : unmanaged
{
    // The views come either from the caller's numbers, or from blocks that are aligned already and a mask for each.
    private readonly ReadOnlySpan<T> cameras, segments;
    private readonly Span<Quad> aligned;
    private readonly ReadOnlySpan<Quad> chosen;

    private readonly Span<ViewBlock> kept;
    private bool allUsable;
    private Chart chart;
    private bool inChart;

    // Where reading has got to: the next block, and the first of the caller's views that it may hold.
    private int nextBlock, nextView;

    [MethodImpl(Jit.OptimiseAtOnce)]
    public Views(ReadOnlySpan<T> cameras, ReadOnlySpan<T> segments, Span<ViewBlock> room)
    {
        this.cameras = cameras;
        this.segments = segments;
        kept = room;
        CameraEpsilon = Real.Epsilon<T>();
        Survey(segments.Length / 4);
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    public Views(Span<Quad> aligned, ReadOnlySpan<Quad> chosen, double cameraEpsilon, Span<ViewBlock> room)
    {
        this.aligned = aligned;
        this.chosen = chosen;
        kept = room;
        CameraEpsilon = cameraEpsilon;
        Survey(chosen.Length * Quads.Count);
    }

    public int Count { readonly get; private set; }

    public int Blocks { readonly get; private set; }

    /// <summary>The view with the longest segment.</summary>
    public int Longest { readonly get; private set; }

    /// <summary>How finely the cameras' numbers were rounded.</summary>
    public double CameraEpsilon { get; }

    private readonly bool AreKept => Blocks <= kept.Length;

    /// <summary>A block, which lasts until another is asked for. Ask in rising order: going back starts a new pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly ViewBlock Block(int index)
    {
        if (AreKept)
        {
            return ref kept[index];
        }

        Read(index, ref kept[0]);
        return ref kept[0];
    }

    /// <summary>Changes the cameras from world coordinates to those in a chart's basis.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public void Use(in Chart basis)
    {
        chart = basis;
        inChart = true;
        for (int index = 0; AreKept && index < Blocks; index++)
        {
            kept[index].ChangeBasis(basis);
        }
    }

    /// <summary>Changes the cameras back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void UseWorld()
    {
        inChart = false;
        for (int index = 0; AreKept && index < Blocks; index++)
        {
            Read(index, ref kept[index]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Survey(int given)
    {
        (double longest, int count) = (0, 0);
        for (int view = 0; view < given; view++)
        {
            double squaredLength = UsableSquaredLength(view);
            if (squaredLength > longest)
            {
                (longest, Longest) = (squaredLength, count);
            }

            count += squaredLength > 0 ? 1 : 0;
        }

        (Count, Blocks, allUsable) = (count, (count + Quads.Count - 1) / Quads.Count, count == given);
        UseWorld();
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private void Read(int index, ref ViewBlock block)
    {
        if (index < nextBlock)
        {
            (nextBlock, nextView) = (0, 0);
        }

        for (int skipped = nextBlock * Quads.Count; skipped < index * Quads.Count; skipped++)
        {
            NextUsable();
        }

        nextBlock = index + 1;
        int left = Count - (index * Quads.Count);
        int a = NextUsable(), b = left > 1 ? NextUsable() : a, c = left > 2 ? NextUsable() : a, d = left > 3 ? NextUsable() : a;
        block.Weight = Of(1, left > 1 ? 1 : 0, left > 2 ? 1 : 0, left > 3 ? 1 : 0);
        if (aligned.IsEmpty)
        {
            ReadCameras(
                cameras.Slice(12 * a, 12), cameras.Slice(12 * b, 12), cameras.Slice(12 * c, 12), cameras.Slice(12 * d, 12), ref block);
            Align(segments.Slice(4 * a, 4), segments.Slice(4 * b, 4), segments.Slice(4 * c, 4), segments.Slice(4 * d, 4), ref block);
        }
        else
        {
            block.Gather(Aligned(a), Aligned(b), Aligned(c), Aligned(d));
        }

        if (inChart)
        {
            block.ChangeBasis(chart);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ReadCameras(ReadOnlySpan<T> p, ReadOnlySpan<T> q, ReadOnlySpan<T> r, ReadOnlySpan<T> s, ref ViewBlock block)
    {
        block.X = new(Gather(p, q, r, s, 0), Gather(p, q, r, s, 4), Gather(p, q, r, s, 8));
        block.Y = new(Gather(p, q, r, s, 1), Gather(p, q, r, s, 5), Gather(p, q, r, s, 9));
        block.Z = new(Gather(p, q, r, s, 2), Gather(p, q, r, s, 6), Gather(p, q, r, s, 10));
        block.W = new(Gather(p, q, r, s, 3), Gather(p, q, r, s, 7), Gather(p, q, r, s, 11));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Align(ReadOnlySpan<T> p, ReadOnlySpan<T> q, ReadOnlySpan<T> r, ReadOnlySpan<T> s, ref ViewBlock block) =>
        block.AlignWith(Gather(p, q, r, s, 0), Gather(p, q, r, s, 1), Gather(p, q, r, s, 2), Gather(p, q, r, s, 3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Lane Aligned(int view) => new(aligned, ViewBlock.Rows, view);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quad Gather(ReadOnlySpan<T> p, ReadOnlySpan<T> q, ReadOnlySpan<T> r, ReadOnlySpan<T> s, int index) =>
        Of(Real.Widen(p[index]), Real.Widen(q[index]), Real.Widen(r[index]), Real.Widen(s[index]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextUsable()
    {
        while (!allUsable && UsableSquaredLength(nextView) == 0)
        {
            nextView++;
        }

        return nextView++;
    }

    /// <summary>Zero for a view that is left out: its segment has no length, a number is not finite, or its camera is all zero.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private readonly double UsableSquaredLength(int view)
    {
        if (!aligned.IsEmpty)
        {
            double half = Aligned(view)[ViewBlock.SegmentRow];
            return IsSet(chosen, view) ? 4 * half * half : 0;
        }

        ReadOnlySpan<T> camera = cameras.Slice(12 * view, 12), segment = segments.Slice(4 * view, 4);
        double size = Sum(Abs(Row(camera, 0)) + Abs(Row(camera, 4)) + Abs(Row(camera, 8)));
        double dx = Real.Widen(segment[2]) - Real.Widen(segment[0]), dy = Real.Widen(segment[3]) - Real.Widen(segment[1]);
        double squaredLength = (dx * dx) + (dy * dy);
        return size is > 0 and <= double.MaxValue && ViewBlock.IsUsable(squaredLength) ? squaredLength : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Quad Row(ReadOnlySpan<T> camera, int start) =>
        Of(Real.Widen(camera[start]), Real.Widen(camera[start + 1]), Real.Widen(camera[start + 2]), Real.Widen(camera[start + 3]));
}
