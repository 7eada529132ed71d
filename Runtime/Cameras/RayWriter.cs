using System.Runtime.CompilerServices;
using PluckerGen.Space;
using static PluckerGen.Space.Quads;

namespace PluckerGen.Cameras;

/// <summary>Writes a camera's ray map. Before it is scaled to a unit direction, a pixel's ray is linear in its x and y.</summary>
internal readonly struct RayWriter
{
    /// <summary>Pixels that do not lie in whole planar blocks wait in a buffer of this many.</summary>
    private const int Buffered = 64;

    private readonly SpaceLine atCorner, perColumn, perRow;

    public RayWriter(in Matrix3 left, Triple last)
    {
        // The third image coordinate must grow along a ray.
        double sign = left.Determinant < 0 ? -1 : 1;
        Homogeneous first = new(left.X, last.X), second = new(left.Y, last.Y), third = new(left.Z, last.Z);
        atCorner = SpaceLine.OfPlanes(first * sign, second);
        perColumn = SpaceLine.OfPlanes(second * sign, third);
        perRow = SpaceLine.OfPlanes(third * sign, first);
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    public void Write<T>(Span<T> map, in MapShape shape) where T : unmanaged
    {
        Span<T> buffer = stackalloc T[6 * Buffered];
        int direct = shape.PixelStride == 1 ? shape.Width / Count * Count : 0;
        for (int row = 0; row < shape.Height; row++)
        {
            Span<T> pixels = map.Slice(row * shape.Width * shape.PixelStride);
            if (direct > 0)
            {
                WritePlanes(row, 0, direct, pixels.Slice(shape.Direction), pixels.Slice(shape.Moment), shape.NumberStride);
            }

            for (int column = direct; column < shape.Width; column += Buffered)
            {
                int count = Math.Min(Buffered, shape.Width - column);
                WritePlanes(row, column, count, buffer, buffer.Slice(3 * Buffered), Buffered);
                Scatter<T>(buffer, count, pixels.Slice((column * shape.PixelStride) + shape.Direction), shape);
                Scatter<T>(buffer.Slice(3 * Buffered), count, pixels.Slice((column * shape.PixelStride) + shape.Moment), shape);
            }
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void Scatter<T>(ReadOnlySpan<T> planes, int count, Span<T> half, in MapShape shape) where T : unmanaged
    {
        (int step, int stride) = (shape.PixelStride, shape.NumberStride);
        ReadOnlySpan<T> x = planes.Slice(0, count), y = planes.Slice(Buffered, count), z = planes.Slice(2 * Buffered, count);
        for (int i = 0, at = 0; i < x.Length; i++, at += step)
        {
            half[at] = x[i];
            half[at + stride] = y[i];
            half[at + stride + stride] = z[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StorePlanes<T>(in WideTriple vectors, Span<T> planes, int at, int stride) where T : unmanaged
    {
        Store(vectors.X, planes.Slice(at, Count));
        Store(vectors.Y, planes.Slice(at + stride, Count));
        Store(vectors.Z, planes.Slice(at + stride + stride, Count));
    }

    /// <summary>Writes whole blocks of four, so up to three more than the count.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private void WritePlanes<T>(int row, int column, int count, Span<T> directions, Span<T> moments, int stride) where T : unmanaged
    {
        WideTriple firstDirection = WideTriple.Repeat(atCorner.Direction + (perRow.Direction * (row + 0.5)));
        WideTriple firstMoment = WideTriple.Repeat(atCorner.Moment + (perRow.Moment * (row + 0.5)));
        WideTriple directionStep = WideTriple.Repeat(perColumn.Direction), momentStep = WideTriple.Repeat(perColumn.Moment);
        Quad x = All(column) + Of(0.5, 1.5, 2.5, 3.5);
        for (int at = 0; at < count; at += Count, x += All(Count))
        {
            WideTriple direction = firstDirection + (directionStep * x), moment = firstMoment + (momentStep * x);
            Quad scale = All(1) / Sqrt(direction.Dot(direction));
            direction *= scale;

            // Where a ray passes near the origin, its moment is mostly rounding, and would not be orthogonal to it.
            moment -= direction * direction.Dot(moment);
            StorePlanes(direction, directions, at, stride);
            StorePlanes(moment * scale, moments, at, stride);
        }
    }
}
