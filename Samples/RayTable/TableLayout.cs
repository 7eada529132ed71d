using System.Numerics;
using RayTable.Npy;
using Samples;

namespace RayTable;

/// <summary>Where the rays lie among a file's numbers. An array in Fortran order is one in C order with its axes reversed.</summary>
internal sealed class TableLayout
{
    private readonly int stride, direction, moment;
    private readonly bool isFortran;

    public TableLayout(NpyHeader header, int? axis, bool isMomentFirst)
    {
        Axis = ChooseAxis(header, axis);
        isFortran = header.IsFortran;
        StoredShape = isFortran ? [.. Enumerable.Reverse(header.Shape)] : header.Shape;
        StoredAxis = isFortran ? header.Shape.Length - 1 - Axis : Axis;
        Count = header.Count / 6;
        stride = StoredShape[(StoredAxis + 1)..].Aggregate(1, (product, length) => product * length);
        (direction, moment) = isMomentFirst ? (3 * stride, 0) : (0, 3 * stride);

        int[] sides = [.. header.Shape.Where((length, index) => index != Axis && length != 1)];
        Map = sides is [> 1 and int height, > 1 and int width] ? (width, height) : null;
    }

    /// <summary>The axis of the six coordinates, as NumPy counts it.</summary>
    public int Axis { get; }

    public int[] StoredShape { get; }

    public int StoredAxis { get; }

    public int Count { get; }

    /// <summary>The image's size, if the rays form a single one. Its rows are the earlier axis.</summary>
    public (int Width, int Height)? Map { get; }

    /// <summary>A ray by its place in the file.</summary>
    public Line Ray<T>(T[] numbers, int index) where T : IFloatingPoint<T>
    {
        int first = index / stride * stride * 6 + index % stride;
        return new Line(Half(first + direction), Half(first + moment));

        Vec3 Half(int at) => new(Number(at), Number(at + stride), Number(at + 2 * stride));
        double Number(int at) => double.CreateTruncating(numbers[at]);
    }

    /// <summary>The rays of the <see cref="Map"/>, row by row.</summary>
    public IEnumerable<Line> Pixels<T>(T[] numbers) where T : IFloatingPoint<T>
    {
        var (width, height) = Map!.Value;
        return Enumerable.Range(0, Count).Select(pixel => Ray(numbers, isFortran ? pixel % width * height + pixel / width : pixel));
    }

    private static int ChooseAxis(NpyHeader header, int? asked)
    {
        int[] sixes = [.. Enumerable.Range(0, header.Shape.Length).Where(axis => header.Shape[axis] == 6)];
        if (sixes.Length == 0)
        {
            throw new InvalidDataException($"its shape {header.ShapeText} has no axis of length 6, for a direction and a moment.");
        }

        string choices = string.Join(" or ", sixes.Select(axis => $"--axis {axis}"));
        return (asked < 0 ? asked + header.Shape.Length : asked) switch
        {
            null when sixes.Length == 1 => sixes[0],
            null => throw new OptionException($"its shape {header.ShapeText} has several axes of length 6. Choose {choices}."),
            int axis when sixes.Contains(axis) => axis,
            _ => throw new OptionException($"its shape {header.ShapeText} has no axis {asked} of length 6. Use {choices}."),
        };
    }
}
