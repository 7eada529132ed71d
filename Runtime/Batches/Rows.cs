namespace PluckerGen.Batches;

/// <summary>Pinned lines whose halves each lie side by side, with the same distance from every line to the next.</summary>
internal readonly unsafe struct Rows<T>(T* direction, T* moment, nint stride) where T : unmanaged
{
    public T* Direction => direction;

    public T* Moment => moment;

    /// <summary>In scalars.</summary>
    public nint Stride => stride;

    public bool IsMomentFirst => moment < direction;

    public T* Start => IsMomentFirst ? moment : direction;

    /// <summary>Whether nothing lies between a line's halves.</summary>
    public bool HalvesTouch(int dimension) => moment == direction + dimension || direction == moment + dimension;

    /// <summary>Whether the lines fill their memory, in either order of the halves.</summary>
    public bool ArePacked(int dimension) => stride == 2 * (nint)dimension && HalvesTouch(dimension);

    public Rows<T> Skip(nint lines) => new(direction + lines * stride, moment + lines * stride, stride);

    public static Rows<T> Packed(T* first, int dimension, bool isMomentFirst = false) =>
        isMomentFirst ? new(first + dimension, first, 2 * (nint)dimension) : new(first, first + dimension, 2 * (nint)dimension);
}
