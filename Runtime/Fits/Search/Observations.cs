using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PluckerGen.Space;

namespace PluckerGen.Fits;

/// <summary>How much of the stack a search takes.</summary>
internal static class Room
{
    /// <summary>The most observations that are in memory at once.</summary>
    public const int Batch = 256;

    /// <summary>Beside each block lie its squared errors, its mask and its indices.</summary>
    public const int RowsBeside = 3;

    /// <summary>The longest sums of any fit, in quads.</summary>
    public const int Sums = 12;

    public static int Blocks(int observations) => (Math.Min(observations, Batch) + Quads.Count - 1) / Quads.Count;

    /// <summary>How many quads to <c>stackalloc</c>.</summary>
    public static int For(int observations, int rows) => (Blocks(observations) * (rows + RowsBeside)) + Sums;
}

/// <summary>
/// A batch of usable observations in blocks of four, with NaN in the lanes that are left over. Few observations are all read
/// once. Of more, the batch holds either a spread of them, or each run in turn, so that the stack stays bounded.
/// </summary>
internal ref struct Observations<TSource, TItem> where TSource : struct, ISource<TItem>
{
    /// <summary>A spread keeps these places for observations unlike its first, such as the few rays of a second station.</summary>
    private const int KeptForUnlike = Room.Batch / 8;

    private readonly Input<TItem> input;
    private readonly Span<Quad> room;
    private readonly Span<int> indices;
    private TSource source;

    [MethodImpl(Jit.OptimiseAtOnce)]
    public Observations(TSource source, Input<TItem> input, Span<Quad> blocks, Span<Quad> indices)
    {
        (this.source, Scale) = (source, 0);
        this.input = input;
        this.indices = MemoryMarshal.Cast<Quad, int>(indices);
        room = blocks;
        ReadSpread();
    }

    /// <summary>How many observations the batch holds.</summary>
    public int Count { readonly get; private set; }

    /// <summary>The power of two by which lengths were multiplied, to keep their squares far from overflow and underflow.</summary>
    public double Scale { readonly get; private set; }

    /// <summary>Whether one batch holds all observations.</summary>
    public readonly bool AreFew => input.Count <= Room.Batch;

    public readonly int Rows => source.Rows;

    public readonly int BlockCount => (Count + Quads.Count - 1) / Quads.Count;

    public readonly Span<Quad> Blocks => room.Slice(0, BlockCount * source.Rows);

    /// <summary>Where the batch's observations stand in the caller's span.</summary>
    public readonly ReadOnlySpan<int> Indices => indices.Slice(0, Count);

    [MethodImpl(Jit.OptimiseAtOnce)]
    public void ReadSpread()
    {
        if (AreFew)
        {
            ReadRun(0);
            return;
        }

        int count = 0, alike = 0;
        for (var order = new Spread(input.Count); count < Room.Batch && order.TryNext(out int index);)
        {
            var lane = new Lane(room, source.Rows, count);
            if (source.TryRead(input, index, lane)
                && (!source.AreAlike(new(room, source.Rows, 0), lane) || alike++ < Room.Batch - KeptForUnlike))
            {
                indices[count++] = index;
            }
        }

        Finish(count);
    }

    /// <summary>Goes through all observations, from a position that starts at zero. False after the last batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReadNext(ref int position)
    {
        bool hasMore = position < input.Count;
        position = hasMore && !AreFew ? ReadRun(position) : input.Count;
        return hasMore;
    }

    public readonly bool IsLikeFirst(int place) => source.AreAlike(new(room, source.Rows, 0), new(room, source.Rows, place));

    public int CountUsable()
    {
        int usable = 0;
        for (int position = 0; TryReadNext(ref position);)
        {
            usable += Count;
        }

        return usable;
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private int ReadRun(int index)
    {
        Input<TItem> from = input;
        TSource reader = source;
        Span<double> numbers = MemoryMarshal.Cast<Quad, double>(room);
        Span<int> places = indices;
        int count = 0;
        for (; index < from.Count && count < Room.Batch; index++)
        {
            if (reader.TryRead(from, index, new Lane(numbers, reader.Rows, count)))
            {
                places[count++] = index;
            }
        }

        Finish(count);
        return index;
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private void Finish(int count)
    {
        Count = count;
        for (int place = count; place % Quads.Count != 0; place++)
        {
            indices[place] = 0;
            new Lane(room, source.Rows, place).Fill(double.NaN);
        }

        Span<Quad> blocks = Blocks;
        Scale = Scale == 0 ? WorldScale.Of(blocks, source.Rows, count) : Scale;
        for (int first = 0; Scale != 1 && first < blocks.Length; first += source.Rows)
        {
            blocks[first] *= Scale;
            blocks[first + 1] *= Scale;
            blocks[first + 2] *= Scale;
        }

        source.Prepare(blocks, indices);
    }
}
