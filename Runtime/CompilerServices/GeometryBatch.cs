using System.ComponentModel;
using System.Runtime.CompilerServices;
using PluckerGen.Geometry;

namespace PluckerGen.CompilerServices;

/// <summary>For generated code: the geometry of many lines at once. Parameters are named as in the generated members.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeometryBatch
{
    /// <summary>Throws unless there is room for each line's distance, apart from the lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckDistances<TLine, T>(ReadOnlySpan<TLine> lines, Span<T> distances) where T : unmanaged
    {
        CheckRoom(lines.Length, distances);
        Arguments.CheckApart<T, TLine>(distances, nameof(distances), lines, "the lines");
    }

    /// <summary>Throws unless the destination can take the source's lines, and the matrix is 3 or 4 rows that lie apart from it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckTransform<TLine, T>(ReadOnlySpan<TLine> source, Span<TLine> destination, ReadOnlySpan<T> matrix)
        where T : unmanaged
    {
        Arguments.CheckDestination<TLine>(source, destination);
        if (matrix.Length is not (12 or 16))
        {
            throw WrongMatrix(matrix.Length, nameof(matrix));
        }

        Arguments.CheckApart<T, TLine>(matrix, nameof(matrix), destination.Slice(0, source.Length), "the destination");
    }

    /// <summary>Measures lines whose coordinates were gathered one line after another, against a point's 3 numbers or a line's 6.</summary>
    public static void Measure<T>(ReadOnlySpan<T> coordinates, ReadOnlySpan<T> target, Span<T> distances) where T : unmanaged
    {
        int count = Arguments.CountLines(coordinates, 3);
        CheckRoom(count, distances);
        CheckTarget(target);
        ManyLines<T>.Packed.Measure(coordinates, count, target, distances);
    }

    /// <summary>Transforms such lines in place. The affine formula is that of <c>Transformed(Matrix4x4)</c>.</summary>
    public static void Transform<T>(Span<T> coordinates, ReadOnlySpan<T> matrix, bool isAffine) where T : unmanaged
    {
        CheckTransform<T, T>(coordinates, coordinates, matrix);
        ManyLines<T>.Packed.Transform(coordinates, coordinates, Arguments.CountLines<T>(coordinates, 3), matrix, isAffine);
    }

    internal static void CheckTarget<T>(ReadOnlySpan<T> target)
    {
        if (target.Length is not (3 or 6))
        {
            throw new ArgumentException("The target must be a point's 3 numbers, or a line's 6.", nameof(target));
        }
    }

    private static void CheckRoom<T>(int count, Span<T> distances)
    {
        if (distances.Length < count)
        {
            throw new ArgumentException($"There is room for {distances.Length} distances, but there are {count} lines.", nameof(distances));
        }
    }

    private static ArgumentException WrongMatrix(int length, string name) =>
        new($"The matrix must be 3×4 = 12 or 4×4 = 16 numbers, row by row, but has {length}.", name);
}
