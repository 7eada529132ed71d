using System.Buffers;

namespace PluckerGen.Basics;

/// <summary>Working space: the caller's stack buffer if it is long enough, or else a pooled array.</summary>
internal readonly ref struct Scratch<T>
{
    private readonly T[]? rented;

    public Scratch(int length, Span<T> stack)
    {
        rented = length <= stack.Length ? null : ArrayPool<T>.Shared.Rent(length);
        Span = (rented is null ? stack : rented).Slice(0, length);
    }

    public Span<T> Span { get; }

    public void Dispose()
    {
        if (rented is not null)
        {
            ArrayPool<T>.Shared.Return(rented);
        }
    }
}

/// <summary>The rule for what goes on the stack.</summary>
internal static class Scratch
{
    private const int LongestOnStack = 2048;

    /// <summary>How many elements to <c>stackalloc</c> for a <see cref="Scratch{T}"/> of this length.</summary>
    public static int StackLength(int length) => length <= LongestOnStack ? length : 0;
}
