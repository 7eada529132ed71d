using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;

namespace RayTable.Npy;

/// <summary>
/// The start of a .npy file: a signature, a version, a length, and a Python dictionary that describes the array.
/// A fault is an <see cref="InvalidDataException"/> whose message follows the file's name.
/// </summary>
/// <param name="NumberSize">In bytes: 2, 4 or 8.</param>
/// <param name="IsFortran">Whether the first index runs fastest in the file.</param>
internal sealed record NpyHeader(int NumberSize, bool IsBigEndian, bool IsFortran, int[] Shape)
{
    private const int LongestText = 1 << 20, MostAxes = 64, Alignment = 64;

    public int Count => Shape.Aggregate(1, (product, length) => product * length);

    public string ShapeText => Shape.Length == 1 ? $"({Shape[0]},)" : $"({string.Join(", ", Shape)})";

    private static ReadOnlySpan<byte> Signature => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    /// <summary>Leaves the stream at the first number, once it is known to hold them all.</summary>
    public static NpyHeader Read(Stream file)
    {
        string text = ReadText(file);
        string type = Entry(text, "descr", @"['""](?<value>[^'""]{1,20})['""]|(?<value>\[)");
        int size = NumberSizeOf(type);
        bool isFortran = Entry(text, "fortran_order", "(?<value>True|False)") == "True";

        // Python 2 wrote an L after a long integer.
        string lengths = Entry(text, "shape", @"\((?<value>(\s*[0-9]{1,30}L?\s*,)*(\s*[0-9]{1,30}L?)?)\s*\)");
        BigInteger[] shape = [.. lengths.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(length => BigInteger.Parse(length.TrimEnd('L'), CultureInfo.InvariantCulture))];
        CheckSize(shape, size, file.Length - file.Position);
        return new NpyHeader(size, IsBigEndian: type[0] == '>', isFortran, [.. shape.Select(length => (int)length)]);
    }

    /// <summary>Version 1.0, padded as NumPy pads it.</summary>
    public void Write(Stream file)
    {
        string text = $"{{'descr': '{(IsBigEndian ? '>' : '<')}f{NumberSize}', 'fortran_order': {IsFortran}, 'shape': {ShapeText}, }}";
        int before = Signature.Length + 4, length = (before + text.Length + Alignment) / Alignment * Alignment - before;
        file.Write([.. Signature, 1, 0, (byte)length, (byte)(length >> 8), .. Encoding.ASCII.GetBytes(text.PadRight(length - 1) + "\n")]);
    }

    private static string ReadText(Stream file)
    {
        byte[] start = new byte[Signature.Length];
        int count = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (!Signature.SequenceEqual(start))
        {
            throw new InvalidDataException(start switch
            {
                _ when count == 0 => "this file is empty.",
                _ when Signature.StartsWith(start.AsSpan(0, count)) => "this file is cut short, inside its header.",
                [(byte)'P', (byte)'K', ..] => "this is a zip archive, such as a .npz or .pt file. Save one of its arrays with numpy.save.",
                _ => "this is not a .npy file. Save the array with numpy.save.",
            });
        }

        long length = Take(file, 2) switch
        {
            [1, 0] => BinaryPrimitives.ReadUInt16LittleEndian(Take(file, 2)),
            [2 or 3, 0] => BinaryPrimitives.ReadUInt32LittleEndian(Take(file, 4)),
            var version => throw new InvalidDataException(
                $"its format version is {version[0]}.{version[1]}. Only 1.0, 2.0 and 3.0 are known."),
        };
        return length <= LongestText
            ? Encoding.UTF8.GetString(Take(file, (int)length))
            : throw new InvalidDataException($"its header is damaged: it claims to be {length:N0} bytes long.");
    }

    private static byte[] Take(Stream file, int count)
    {
        byte[] bytes = new byte[count];
        return file.ReadAtLeast(bytes, count, throwOnEndOfStream: false) == count
            ? bytes
            : throw new InvalidDataException("this file is cut short, inside its header.");
    }

    private static string Entry(string text, string key, string pattern) =>
        Regex.Match(text, $@"['""]{key}['""]\s*:\s*(?:{pattern})") is { Success: true } match
            ? match.Groups["value"].Value
            : throw new InvalidDataException($"its header is damaged: '{key}' is missing or unreadable.");

    private static int NumberSizeOf(string type)
    {
        string code = type.TrimStart('<', '>', '=', '|');
        if (code is "f2" or "f4" or "f8")
        {
            return code[1] - '0';
        }

        string content = code switch
        {
            ['[', ..] => "records with named fields",
            ['i' or 'u', ..] => $"integers ('{type}')",
            ['O', ..] => "Python objects",
            ['b', ..] => "booleans",
            ['c', ..] => $"complex numbers ('{type}')",
            ['U' or 'S', ..] => $"text ('{type}')",
            _ => $"values of type '{type}'",
        };
        throw new InvalidDataException($"it holds {content}. Save an array of float16, float32 or float64.");
    }

    private static void CheckSize(BigInteger[] shape, int numberSize, long bytesLeft)
    {
        if (shape.Length > MostAxes)
        {
            throw new InvalidDataException($"its header is damaged: it claims {shape.Length} axes.");
        }

        string lengths = string.Join(", ", shape);
        BigInteger bytes = shape.Aggregate((BigInteger)numberSize, BigInteger.Multiply);
        if (bytes > bytesLeft)
        {
            throw new InvalidDataException(
                $"this file is cut short: its shape ({lengths}) needs {bytes:N0} bytes, but {bytesLeft:N0} follow the header.");
        }

        if (shape.Where(length => !length.IsZero).Aggregate(BigInteger.One, BigInteger.Multiply) > Array.MaxLength)
        {
            throw new InvalidDataException($"its shape ({lengths}) is over the limit of {Array.MaxLength:N0} numbers. Split it.");
        }
    }
}
