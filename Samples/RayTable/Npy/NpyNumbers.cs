using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RayTable.Npy;

/// <summary>The numbers that follow a .npy header. They pass in blocks, since a span of bytes ends at 2 GB.</summary>
internal static class NpyNumbers
{
    private const int BlockLength = 1 << 16;

    public static T[] Read<T>(Stream file, NpyHeader header) where T : unmanaged, IFloatingPoint<T> =>
        header.NumberSize == 2 ? Read<Half, T>(file, header) : Read<T, T>(file, header);

    /// <summary>Writes a whole file with the shape and order of another, in this machine's byte order.</summary>
    public static void Write<T>(Stream file, NpyHeader like, T[] numbers) where T : unmanaged
    {
        (like with { NumberSize = Unsafe.SizeOf<T>(), IsBigEndian = !BitConverter.IsLittleEndian }).Write(file);
        for (ReadOnlySpan<T> rest = numbers; !rest.IsEmpty; rest = rest[Math.Min(BlockLength, rest.Length)..])
        {
            file.Write(MemoryMarshal.AsBytes(rest[..Math.Min(BlockLength, rest.Length)]));
        }
    }

    private static T[] Read<TStored, T>(Stream file, NpyHeader header)
        where TStored : unmanaged, IFloatingPoint<TStored>
        where T : unmanaged, IFloatingPoint<T>
    {
        var numbers = new T[header.Count];
        var buffer = new TStored[BlockLength];
        bool isSwapped = header.IsBigEndian == BitConverter.IsLittleEndian;
        for (int done = 0; done < numbers.Length;)
        {
            Span<TStored> block = buffer.AsSpan(0, Math.Min(BlockLength, numbers.Length - done));
            file.ReadExactly(MemoryMarshal.AsBytes(block));
            if (isSwapped)
            {
                // The first turns each number's bytes round, and the second puts the numbers back in order.
                MemoryMarshal.AsBytes(block).Reverse();
                block.Reverse();
            }

            foreach (TStored number in block)
            {
                numbers[done++] = T.CreateTruncating(number);
            }
        }

        return numbers;
    }
}
