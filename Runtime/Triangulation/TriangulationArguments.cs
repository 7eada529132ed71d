namespace PluckerGen.Triangulation;

/// <summary>Argument checks. Parameters are named as in <c>TryTriangulate</c>, so that exceptions name them rightly.</summary>
internal static class TriangulationArguments
{
    public static void Check<T>(ReadOnlySpan<T> cameras, ReadOnlySpan<T> segments, ReadOnlySpan<T> line, ReadOnlySpan<T> covariance)
    {
        if (cameras.Length % 12 != 0 || segments.Length != cameras.Length / 3)
        {
            throw WrongViews(cameras.Length, segments.Length);
        }

        if (line.Length != 6)
        {
            throw WrongLength(nameof(line), line.Length, "6, the direction and then the moment");
        }

        if (covariance.Length is not (0 or 36))
        {
            throw WrongLength(nameof(covariance), covariance.Length, "36 for a 6×6 matrix, or none if it is not wanted");
        }

        if (line.Overlaps(cameras) || line.Overlaps(segments))
        {
            throw new ArgumentException("The line must not overlap the cameras or the segments.", nameof(line));
        }

        if (covariance.Overlaps(cameras) || covariance.Overlaps(segments) || covariance.Overlaps(line))
        {
            throw new ArgumentException("The covariance must not overlap the cameras, the segments or the line.", nameof(covariance));
        }
    }

    /// <summary>Matrices of another size can add up to a multiple of 12, and would then seem to be the segments' fault.</summary>
    private static ArgumentException WrongViews(int cameras, int segments)
    {
        const string Needed = "12 for each view, a 3×4 matrix row by row";
        int views = segments % 4 == 0 ? segments / 4 : 0;
        string? guess = views == 0 ? null
            : cameras == 16L * views ? $"They look like {views} 4×4 matrices: pass K·[R|t] for each, as PluckerCamera's factories make it"
            : cameras == 9L * views ? $"They look like {views} 3×3 matrices, which lack the column that places the camera"
            : null;
        return guess is not null ? WrongLength(nameof(cameras), cameras, $"{Needed}. {guess}")
            : cameras % 12 != 0 ? WrongLength(nameof(cameras), cameras, Needed)
            : WrongLength(nameof(segments), segments, $"{cameras / 3}: x0, y0, x1, y1 for each of the {cameras / 12} cameras");
    }

    private static ArgumentException WrongLength(string name, int length, string needed) =>
        new($"'{name}' holds {length} numbers, but needs {needed}.", name);
}
