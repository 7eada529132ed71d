using System.Runtime.CompilerServices;

namespace PluckerGen.Basics;

/// <summary>Plain vector arithmetic in <c>double</c>, for the paths where care matters more than speed.</summary>
internal static class Vectors
{
    /// <summary>The largest absolute coordinate, or +∞ if any is infinite or NaN.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static double Largest<T>(ReadOnlySpan<T> vector) where T : unmanaged
    {
        // Without their sign, the bits of doubles sort as their sizes do, with NaN above infinity.
        long largest = 0;
        foreach (T coordinate in vector)
        {
            largest = Math.Max(largest, Real.Bits(Real.Widen(coordinate)) & long.MaxValue);
        }

        double size = Real.FromBits(largest);
        return Real.IsNaN(size) ? double.PositiveInfinity : size;
    }

    public static bool IsZero<T>(ReadOnlySpan<T> vector) where T : unmanaged
    {
        foreach (T coordinate in vector)
        {
            if (Real.Widen(coordinate) != 0)
            {
                return false;
            }
        }

        return true;
    }

    public static double Dot(ReadOnlySpan<double> u, ReadOnlySpan<double> v) => Dot(u, 1, v, 1);

    /// <summary>(uScale·u)·(vScale·v), with an error that does not grow with the length.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static double Dot<T>(ReadOnlySpan<T> u, double uScale, ReadOnlySpan<T> v, double vScale) where T : unmanaged
    {
        double sum = 0, lost = 0;
        for (int i = 0; i < u.Length; i++)
        {
            Summation.Add(ref sum, ref lost, Real.Widen(u[i]) * uScale * (Real.Widen(v[i]) * vScale));
        }

        return sum;
    }

    public static double Length(ReadOnlySpan<double> vector) => Math.Sqrt(Dot(vector, vector));

    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void AddMultiple(Span<double> vector, double factor, ReadOnlySpan<double> other)
    {
        for (int i = 0; i < vector.Length; i++)
        {
            vector[i] += factor * other[i];
        }
    }

    /// <summary>Removes from a vector its part along another, which is not zero.</summary>
    public static void ProjectOff(Span<double> vector, ReadOnlySpan<double> other) =>
        AddMultiple(vector, -Dot(vector, other) / Dot(other, other), other);

    /// <summary>Copies numbers to the start of some space, and gives that part of it.</summary>
    public static Span<double> Widen<T>(ReadOnlySpan<T> numbers, Span<double> space) where T : unmanaged
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            space[i] = Real.Widen(numbers[i]);
        }

        return space.Slice(0, numbers.Length);
    }
}
