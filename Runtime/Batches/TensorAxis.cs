namespace PluckerGen.Batches;

/// <summary>The axis of a dense row-major tensor along which the coordinates lie.</summary>
internal static class TensorAxis
{
    /// <summary>Half the axis's length, and how many lines lie side by side. Throws unless the shape fills the tensor and the axis can hold a line.</summary>
    public static (int Dimension, int Stride) Of(int tensorLength, ReadOnlySpan<int> shape, int axis)
    {
        if (axis < -shape.Length || axis >= shape.Length)
        {
            throw new ArgumentOutOfRangeException(nameof(axis), axis, $"The shape {Text(shape)} has no such axis.");
        }

        int index = axis < 0 ? axis + shape.Length : axis;
        long size = Product(shape);
        if (size < 0)
        {
            throw new ArgumentException($"The shape {Text(shape)} has a negative length. Give every length: none is inferred.", nameof(shape));
        }

        if (size != tensorLength)
        {
            string holds = size > int.MaxValue ? "holds more numbers than a span can" : $"holds {size} numbers";
            throw new ArgumentException($"The shape {Text(shape)} {holds}, but the tensor has {tensorLength}.", nameof(shape));
        }

        return shape[index] >= 4 && shape[index] % 2 == 0
            ? (shape[index] / 2, size == 0 ? 1 : (int)Product(shape.Slice(index + 1)))
            : throw new ArgumentException($"Axis {axis} of {Text(shape)} has length {shape[index]}, but a line has an even number of coordinates, 4 or more.", nameof(axis));
    }

    /// <summary>−1 if a length is negative, and otherwise no more than one above <c>int.MaxValue</c>.</summary>
    private static long Product(ReadOnlySpan<int> lengths)
    {
        long product = 1;
        foreach (int length in lengths)
        {
            if (length < 0)
            {
                return -1;
            }

            product = Math.Min(product * length, int.MaxValue + 1L);
        }

        return product;
    }

    private static string Text(ReadOnlySpan<int> shape) => $"[{string.Join(", ", shape.ToArray())}]";
}
