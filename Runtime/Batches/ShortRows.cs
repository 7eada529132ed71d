using System.Runtime.CompilerServices;

namespace PluckerGen.Batches;

/// <summary>Copies the coordinates of lines up to n = 4 between layouts, with moves whose size the compiler knows.</summary>
internal static unsafe class ShortRows
{
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Copy<T>(Rows<T> from, Rows<T> to, int dimension, int count) where T : unmanaged
    {
        switch (dimension)
        {
            case 2:
                Copy<T, Two<T>>(from, to, dimension, count);
                break;
            case 3:
                Copy<T, Three<T>>(from, to, dimension, count);
                break;
            default:
                Copy<T, Two<Two<T>>>(from, to, dimension, count);
                break;
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void Copy<T, THalf>(Rows<T> from, Rows<T> to, int dimension, int count)
        where T : unmanaged
        where THalf : unmanaged
    {
        nint fromStride = from.Stride * sizeof(T), toStride = to.Stride * sizeof(T);
        if (from.HalvesTouch(dimension) && to.HalvesTouch(dimension) && from.IsMomentFirst == to.IsMomentFirst)
        {
            for (byte* source = (byte*)from.Start, destination = (byte*)to.Start; count > 0; count--, source += fromStride, destination += toStride)
            {
                *(Two<THalf>*)destination = *(Two<THalf>*)source;
            }

            return;
        }

        byte* a = (byte*)from.Direction, b = (byte*)from.Moment, x = (byte*)to.Direction, y = (byte*)to.Moment;
        for (nint read = 0, written = 0; count > 0; count--, read += fromStride, written += toStride)
        {
            *(THalf*)(x + written) = *(THalf*)(a + read);
            *(THalf*)(y + written) = *(THalf*)(b + read);
        }
    }

    private record struct Two<T>(T First, T Second) where T : unmanaged;

    private record struct Three<T>(T First, T Second, T Third) where T : unmanaged;
}
