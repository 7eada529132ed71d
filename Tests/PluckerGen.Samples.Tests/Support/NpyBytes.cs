using System.Text;

namespace PluckerGen.Samples.Tests.Support;

/// <summary>Makes .npy files from the format's description, with none of the sample's code.</summary>
internal static class NpyBytes
{
    public static byte[] Of(string type, string shape, IEnumerable<double> numbers, bool isFortran = false, byte version = 1)
    {
        byte[] header = Header($"{{'descr': '{type}', 'fortran_order': {isFortran}, 'shape': {shape}, }}", version);
        return [.. header, .. numbers.SelectMany(number => InOrder(type[0], type[^1] switch
        {
            '2' => BitConverter.GetBytes((Half)number),
            '4' => BitConverter.GetBytes((float)number),
            _ => BitConverter.GetBytes(number),
        }))];
    }

    /// <summary>The numbers start at byte 128.</summary>
    public static byte[] Header(string dictionary, byte version = 1)
    {
        byte[] start = [0x93, .. "NUMPY"u8, version, 0], length = version == 1 ? [118, 0] : [116, 0, 0, 0];
        return [.. start, .. length, .. Encoding.ASCII.GetBytes(dictionary.PadRight(length[0] - 1) + "\n")];
    }

    /// <summary>The numbers of a little-endian file, whose header must be the one that NumPy writes.</summary>
    public static double[] Read(string path, string type, string shape, bool isFortran = false)
    {
        byte[] bytes = File.ReadAllBytes(path);
        Assert.Equal(Of(type, shape, [], isFortran), bytes[..128]);
        return type == "<f4"
            ? [.. bytes[128..].Chunk(4).Select(number => (double)BitConverter.ToSingle(number))]
            : [.. bytes[128..].Chunk(8).Select(number => BitConverter.ToDouble(number))];
    }

    private static IEnumerable<byte> InOrder(char order, byte[] bytes) => order == '>' ? Enumerable.Reverse(bytes) : bytes;
}
