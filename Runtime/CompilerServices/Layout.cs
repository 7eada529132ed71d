using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PluckerGen.CompilerServices;

/// <summary>
/// For generated code: asks the running program how a struct is laid out, since the compiler cannot see that for
/// other libraries' vectors. The struct's memory is numbered, and its members are read back.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class Layout
{
    /// <summary>A struct whose memory holds the scalars 1, 2, 3 and so on.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static TLine Numbered<TLine, T>()
        where TLine : unmanaged
        where T : unmanaged
    {
        TLine line = default;
        for (int i = 0; i < sizeof(TLine) / sizeof(T); i++)
        {
            ((T*)&line)[i] = Real.Round<T>(i + 1);
        }

        return line;
    }

    /// <summary>The scalars 1, 2, 3 and so on, seen as a vector that may hold references. Only its components may be read.</summary>
    public static ref TVector NumberedView<TVector, T>()
        where TVector : struct
        where T : unmanaged => ref References.As<T, TVector>(in Numbers<TVector, T>.Values[0]);

    /// <summary>False only if a copy of a <see cref="NumberedView"/> of this vector is safe.</summary>
    public static bool MayHoldReferences<TVector>() where TVector : struct =>
#if NETSTANDARD2_0
        true;
#else
        RuntimeHelpers.IsReferenceOrContainsReferences<TVector>();
#endif

    /// <summary>The scalar of a vector that lies where <see cref="Numbered"/> puts this number.</summary>
    public static ref T Find<TVector, T>(in TVector vector, T number)
        where TVector : struct
        where T : unmanaged
    {
        double place = Real.Widen(number);
        if (!(place >= 1 && place <= References.SizeOf<TVector>() / sizeof(T) && place == (int)place))
        {
            throw new NotSupportedException($"The components of {typeof(TVector)} are read-only and not aligned, so they cannot be written.");
        }

        return ref Fields.Element<TVector, T>(in vector, (int)place - 1);
    }

    /// <summary>Whether the coordinates read from a <see cref="Numbered"/> struct fill it, in order.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static bool IsPacked<TLine, T>(ReadOnlySpan<T> coordinates)
        where TLine : unmanaged
        where T : unmanaged
    {
        for (int i = 0; i < coordinates.Length; i++)
        {
            if (Real.Widen(coordinates[i]) != i + 1)
            {
                return false;
            }
        }

        return sizeof(TLine) == coordinates.Length * sizeof(T);
    }

    // In an array of scalars, the collector does not take a number that lies over a reference field for an address.
    private static class Numbers<TVector, T> where T : unmanaged
    {
        public static readonly T[] Values = [.. Enumerable.Range(1, References.SizeOf<TVector>() / sizeof(T) + 1).Select(number => Real.Round<T>(number))];
    }
}
