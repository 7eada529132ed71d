using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PluckerGen.CompilerServices;

/// <summary>For generated code: the access to a struct's storage that safe C# 9 has no words for.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class Fields
{
    /// <summary>Lets a readonly field of a local copy be assigned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Writable<T>(in T field) where T : unmanaged => ref Element<T, T>(in field, 0);

    /// <summary>An element of a vector or buffer whose scalars lie side by side. The index is not checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Element<TVector, T>(in TVector vector, int index)
        where TVector : unmanaged
        where T : unmanaged
    {
#if NETSTANDARD2_1
        // This target has no Unsafe class. The reference is formed while pinned, and the collector tracks it from then on.
        fixed (TVector* first = &vector)
        {
            return ref ((T*)first)[index];
        }
#else
        return ref Unsafe.Add(ref Unsafe.As<TVector, T>(ref Unsafe.AsRef(in vector)), index);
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
