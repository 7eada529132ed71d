using System.Runtime.CompilerServices;

namespace PluckerGen.Fits;

/// <summary>
/// Visits each number below a count once, in steps of the golden section. Any run of them is evenly spread, and needs no
/// random generator, so every call and every host sees the same order.
/// </summary>
internal struct Shuffle
{
    private const double GoldenSection = 0.6180339887498949;

    private readonly int count, step;
    private int left, current;

    [MethodImpl(Jit.OptimiseAtOnce)]
    public Shuffle(int count)
    {
        this.count = left = count;
        step = (int)(count * GoldenSection);
        while (count > 1 && CommonDivisor(count, step) != 1)
        {
            step++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryNext(out int number)
    {
        number = current += current >= count - step ? step - count : step;
        return left > 0 && left-- > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CommonDivisor(int larger, int smaller)
    {
        while (smaller != 0)
        {
            (larger, smaller) = (smaller, larger % smaller);
        }

        return larger;
    }
}
