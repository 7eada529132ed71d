#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PluckerGen.Kernels;

/// <summary>
/// Copies a struct that a kernel has just written, with loads that match its stores. Above 128 bytes the compiler would
/// call a helper that aligns its loads otherwise, and each would wait for the stores to reach the cache.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct RegisterCopy
{
    public const int Size = 12 * 32;

    public Vector256<byte> R0, R1, R2, R3, R4, R5, R6, R7, R8, R9, R10, R11;

    /// <summary>The struct holds no references, and <see cref="Size"/> bytes may be read. The compiler drops the loads past its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Read<T>(void* source)
    {
        var from = (Vector256<byte>*)source;
        RegisterCopy copy;
        (copy.R0, copy.R1, copy.R2, copy.R3) = (from[0], from[1], from[2], from[3]);
        (copy.R4, copy.R5, copy.R6, copy.R7) = (from[4], from[5], from[6], from[7]);
        (copy.R8, copy.R9, copy.R10, copy.R11) = (from[8], from[9], from[10], from[11]);
        return Unsafe.As<RegisterCopy, T>(ref copy);
    }
}
#endif
