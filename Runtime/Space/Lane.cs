using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PluckerGen.Space;

/// <summary>One observation's numbers. A block holds four observations, as a <c>Quad</c> for each row of numbers.</summary>
internal readonly ref struct Lane
{
    private readonly Span<double> numbers;

    /// <param name="blocks">Blocks, one after another.</param>
    /// <param name="rows">The length of a block.</param>
    /// <param name="place">The observation, counted through all blocks.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lane(Span<Quad> blocks, int rows, int place) : this(MemoryMarshal.Cast<Quad, double>(blocks), rows, place)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lane(Span<double> blocks, int rows, int place) =>
        numbers = blocks.Slice(((place & ~3) * rows) + (place & 3), ((rows - 1) * Quads.Count) + 1);

    public ref double this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref numbers[row * Quads.Count];
    }

    /// <summary>The vector in three rows, from this one on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Triple Vector(int row) => new(this[row], this[row + 1], this[row + 2]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int row, Triple vector)
    {
        this[row] = vector.X;
        this[row + 1] = vector.Y;
        this[row + 2] = vector.Z;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(double value)
    {
        for (int i = 0; i < numbers.Length; i += Quads.Count)
        {
            numbers[i] = value;
        }
    }
}
