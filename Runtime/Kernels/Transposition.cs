using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace PluckerGen.Kernels;

/// <summary>Copies a matrix into its transpose.</summary>
internal static unsafe class Transposition
{
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Copy<T>(T* from, nint fromStride, T* to, nint toStride, int rows, int columns) where T : unmanaged
    {
#if NET
        int side = Vector128<T>.Count;
        if (Simd.RegisterBits > 0 && rows >= side && columns >= side)
        {
            // Where tiles do not divide the matrix, the last one overlaps its neighbour.
            for (nint row = 0; row < rows; row += side)
            {
                nint top = Math.Min(row, rows - side), last = columns - side;
                T* fromRow = from + top * fromStride, toColumn = to + top;
                for (nint left = 0; left < last; left += side)
                {
                    CopyTile(fromRow + left, fromStride, toColumn + left * toStride, toStride);
                }

                CopyTile(fromRow + last, fromStride, toColumn + last * toStride, toStride);
            }

            return;
        }
#endif
        for (nint row = 0; row < rows; row++)
        {
            for (nint column = 0; column < columns; column++)
            {
                to[column * toStride + row] = from[row * fromStride + column];
            }
        }
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyTile<T>(T* from, nint fromStride, T* to, nint toStride) where T : unmanaged
    {
        Vector128<T> row0 = Vector128.Load(from), row1 = Vector128.Load(from + fromStride);
        if (typeof(T) == typeof(double))
        {
            Simd.ZipLow(row0.AsDouble(), row1.AsDouble()).Store((double*)to);
            Simd.ZipHigh(row0.AsDouble(), row1.AsDouble()).Store((double*)(to + toStride));
            return;
        }

        Vector128<float> row2 = Vector128.Load(from + 2 * fromStride).AsSingle(), row3 = Vector128.Load(from + 3 * fromStride).AsSingle();
        Vector128<float> evenLow = Simd.ZipLow(row0.AsSingle(), row2), oddLow = Simd.ZipLow(row1.AsSingle(), row3);
        Vector128<float> evenHigh = Simd.ZipHigh(row0.AsSingle(), row2), oddHigh = Simd.ZipHigh(row1.AsSingle(), row3);
        Simd.ZipLow(evenLow, oddLow).Store((float*)to);
        Simd.ZipHigh(evenLow, oddLow).Store((float*)(to + toStride));
        Simd.ZipLow(evenHigh, oddHigh).Store((float*)(to + 2 * toStride));
        Simd.ZipHigh(evenHigh, oddHigh).Store((float*)(to + 3 * toStride));
    }
#endif
}
