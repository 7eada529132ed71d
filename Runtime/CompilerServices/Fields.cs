using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PluckerGen.CompilerServices;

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

    /// <summary>Copies scalars that lie side by side. The count is not checked.</summary>
    public static void Copy<T>(in T source, ref T destination, int count) where T : unmanaged
    {
        fixed (T* from = &source, to = &destination)
        {
            new Span<T>(from, count).CopyTo(new Span<T>(to, count));
        }
    }
}
