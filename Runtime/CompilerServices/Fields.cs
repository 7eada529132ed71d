using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PluckerGen.CompilerServices;

#pragma warning disable CS8500 // A struct with references is pinned too, and a store through its pointer still tells the collector.

/// <summary>For generated code: the access to a struct's storage that safe C# 9 has no words for.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class Fields
{
    /// <summary>Lets a readonly field be assigned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Writable<T>(in T field) where T : struct => ref References.As<T, T>(in field);

    /// <summary>An element of a vector or buffer whose scalars lie side by side. The index is not checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Element<TVector, T>(in TVector vector, int index)
        where TVector : struct
        where T : unmanaged => ref References.Add(ref References.As<TVector, T>(in vector), index);

    /// <summary>Reads an <see cref="Element"/>, through code that suits Unity's Burst.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Load<TVector, T>(in TVector vector, int index)
        where TVector : struct
        where T : struct
    {
#if NETSTANDARD2_1
        fixed (TVector* first = &vector)
        {
            return ((T*)first)[index];
        }
#else
        return References.Add(ref References.As<TVector, T>(in vector), index);
#endif
    }

    /// <summary>Assigns an <see cref="Element"/>, or a whole readonly field as its own element 0, through code that suits Burst.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<TVector, T>(in TVector vector, int index, T value)
        where TVector : struct
        where T : struct
    {
#if NETSTANDARD2_1
        fixed (TVector* first = &vector)
        {
            ((T*)first)[index] = value;
        }
#else
        References.Add(ref References.As<TVector, T>(in vector), index) = value;
#endif
    }

    /// <summary>Copies scalars that lie side by side. The count is not checked.</summary>
    public static void Copy<T>(in T source, ref T destination, int count) where T : unmanaged
    {
        fixed (T* from = &source, to = &destination)
        {
            new Span<T>(from, count).CopyTo(new Span<T>(to, count));
        }
    }
}
