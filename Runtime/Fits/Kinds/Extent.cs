using System.Runtime.CompilerServices;
using PluckerGen.Space;
using static PluckerGen.Space.Quads;

namespace PluckerGen.Fits;

/// <summary>How far along a line its inliers reach, and which way they run.</summary>
internal struct Extent()
{
    private Quad least = All(double.PositiveInfinity), most = All(double.NegativeInfinity);
    private double first = double.NaN, last;

    /// <summary>From the first inlier's side to the last one's.</summary>
    public readonly Stretch Stretch
    {
        get
        {
            double low = Math.Min(Math.Min(At(least, 0), At(least, 1)), Math.Min(At(least, 2), At(least, 3)));
            double high = Math.Max(Math.Max(At(most, 0), At(most, 1)), Math.Max(At(most, 2), At(most, 3)));
            return new(low, high, isReversed: last < first);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Quad along, Quad inliers)
    {
        least = Choose(Where(inliers, Below(along, least)), along, least);
        most = Choose(Where(inliers, Below(most, along)), along, most);
        int bits = Bits(inliers);
        if (bits != 0)
        {
            // Two bits for each mask: the lowest lane that is set in it, and the highest.
            const int Lowest = 0x12131210, Highest = unchecked((int)0xFFFFAA50);
            first = double.IsNaN(first) ? At(along, Lowest >> (2 * bits) & 3) : first;
            last = At(along, Highest >> (2 * bits) & 3);
        }
    }
}

/// <summary>A part of a line, as distances along it from one of its points.</summary>
internal readonly struct Stretch(double low, double high, bool isReversed)
{
    public readonly double Low = low, High = high;

    /// <summary>Writes the line's direction and moment, then its two ends. False if the scalar cannot hold them.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public bool TryWrite<T>(Triple point, Triple direction, double unit, Span<T> result) where T : unmanaged
    {
        Triple from = point + (direction * (isReversed ? High : Low)), to = point + (direction * (isReversed ? Low : High));
        SpaceLine line = SpaceLine.Through(point, direction * (isReversed ? -1 : 1));
        return new SpaceLine(line.Direction, line.Moment * unit).TryWrite(result)
            && (from * unit).TryWrite(result.Slice(6)) && (to * unit).TryWrite(result.Slice(9));
    }
}
