using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace PluckerGen.Kernels;

/// <summary>Copies between <c>float</c> and <c>double</c>. The count is a multiple of 4.</summary>
internal static unsafe class Conversion
{
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Widen(float* from, double* to, int count)
    {
        nint i = 0;
#if NET
        for (; Avx.IsSupported && i < count; i += 4)
        {
            Avx.ConvertToVector256Double(Vector128.Load(from + i)).Store(to + i);
        }

        for (; Vector128.IsHardwareAccelerated && i < count; i += 4)
        {
            Vector128.WidenLower(Vector128.Load(from + i)).Store(to + i);
            Vector128.WidenUpper(Vector128.Load(from + i)).Store(to + i + 2);
        }
#endif
        for (; i < count; i++)
        {
            to[i] = from[i];
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Narrow(double* from, float* to, int count)
    {
        nint i = 0;
#if NET
        for (; Avx.IsSupported && i < count; i += 4)
        {
            Avx.ConvertToVector128Single(Vector256.Load(from + i)).Store(to + i);
        }

        for (; Vector128.IsHardwareAccelerated && i < count; i += 4)
        {
            Vector128.Narrow(Vector128.Load(from + i), Vector128.Load(from + i + 2)).Store(to + i);
        }
#endif
        for (; i < count; i++)
        {
            to[i] = (float)from[i];
        }
    }
}
