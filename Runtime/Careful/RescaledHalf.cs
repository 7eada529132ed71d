using System.Runtime.CompilerServices;

namespace PluckerGen.Careful;

/// <summary>A working copy of a direction or a moment, in <c>double</c>, brought to about unit length by a power of two.</summary>
internal readonly ref struct RescaledHalf<T> where T : unmanaged
{
    /// <param name="original">The half, finite and not zero.</param>
    /// <param name="largest">Its largest absolute coordinate.</param>
    /// <param name="space">Room for the copy.</param>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public RescaledHalf(Span<T> original, double largest, Span<double> space)
    {
        Original = original;
        Values = space;
        Exponent = PowerOfTwo.Exponent(largest);
        double down = PowerOfTwo.Of(-Exponent);
        for (int i = 0; i < original.Length; i++)
        {
            space[i] = Real.Widen(original[i]) * down;
        }
    }

    public Span<T> Original { get; }

    public Span<double> Values { get; }

    /// <summary>The original is the copy times 2^Exponent.</summary>
    public int Exponent { get; }

    /// <summary>Scales the copy back into the original. Coordinates that did not move keep their bits.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public void Store()
    {
        if (Vectors.Largest<double>(Values) == 0)
        {
            Original.Clear();
            return;
        }

        double down = PowerOfTwo.Of(-Exponent), up = PowerOfTwo.Of(Exponent);
        for (int i = 0; i < Original.Length; i++)
        {
            if (Values[i] != Real.Widen(Original[i]) * down)
            {
                Original[i] = Real.Round<T>(Values[i] * up);
            }
        }
    }
}
