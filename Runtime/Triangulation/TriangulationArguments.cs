namespace PluckerGen.Triangulation;

/// <summary>Argument checks. Parameters are named as in <c>TryTriangulate</c>, so that exceptions name them rightly.</summary>
internal static class TriangulationArguments
{
    public static void Check<T>(ReadOnlySpan<T> cameras, ReadOnlySpan<T> segments, ReadOnlySpan<T> line, ReadOnlySpan<T> covariance)
    {
        if (cameras.Length % 12 != 0)
        {
            throw WrongLength(nameof(cameras), cameras.Length, "12 for each view, a 3×4 matrix row by row");
        }

        if (segments.Length != cameras.Length / 3)
        {
            throw WrongSegments(nameof(segments), segments.Length, cameras.Length / 12);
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

    private static ArgumentException WrongSegments(string name, int length, int views) =>
        WrongLength(name, length, $"{4 * views}: x0, y0, x1, y1 for each of the {views} cameras");

    private static ArgumentException WrongLength(string name, int length, string needed) => new($"'{name}' holds {length} numbers, but needs {needed}.", name);
}
