using System.Runtime.CompilerServices;
#if NETSTANDARD2_1
using System.Runtime.InteropServices;
#endif

namespace PluckerGen.Basics;

/// <summary>
/// Casts and steps that keep a reference managed throughout. One made from a pinned pointer would not be: once its
/// method is inlined, the collector may move the object and leave the reference behind.
/// </summary>
internal static unsafe class References
{
#if NETSTANDARD2_1
    // This target has no Unsafe class, and Unity loads it without packages. To the runtime, `in` and `ref` are one
    // kind of tracked reference, so a call through a recast method pointer changes only the type.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TTo As<TFrom, TTo>(in TFrom value) =>
        ref ((delegate*<in TFrom, ref TTo>)(delegate*<ref byte, ref byte>)&Same)(in value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Add<T>(ref T first, int index) => ref MemoryMarshal.CreateSpan(ref first, index + 1)[index];

    private static ref byte Same(ref byte value) => ref value;
#else
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TTo As<TFrom, TTo>(in TFrom value) => ref Unsafe.As<TFrom, TTo>(ref Unsafe.AsRef(in value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Add<T>(ref T first, int index) => ref Unsafe.Add(ref first, index);
#endif

#pragma warning disable CS8500 // The runtime knows the size of a struct with references too.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SizeOf<T>() => sizeof(T);
#pragma warning restore CS8500
}
