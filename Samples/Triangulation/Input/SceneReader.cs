using Samples;
using Triangulation.Geometry;
using Triangulation.Input.Tables;

namespace Triangulation.Input;

/// <summary>Reads the layout of the Oxford Visual Geometry Group's multi-view line sets.</summary>
internal static class SceneReader
{
    public static Scene Read(string folder)
    {
        var files = SceneFolder.Find(folder);
        Image[] images = [.. files.Views.Select(view =>
            new Image(new View(view.Name, ReadCamera(view.Camera)), ReadSegments(view.Segments), Path.GetFileName(view.Segments)))];
        string[] names = [.. files.Views.Select(view => view.Name)];
        Track[] tracks = [.. Table.Read(files.Matches, names.Length, names).Select(row => ReadTrack(row, images))];
        return tracks.Length > 0
            ? new Scene(new DirectoryInfo(folder).Name, [.. images.Select(image => image.View)], tracks)
            : throw new InputException(files.Matches, "expected a row for each 3D line, but found none.");
    }

    private static Camera ReadCamera(string path)
    {
        Row[] rows = Table.Read(path, columns: 4);
        double[][] matrix = [.. rows.Select(row => row.Filled == 4
            ? Numbers(row)
            : throw row.Fault($"expected 4 numbers in a camera row, but found {row.Filled}."))];
        if (rows.Length != 3)
        {
            string problem = $"expected the 3 rows of a camera matrix, but found {rows.Length}.";
            throw rows.Length == 0 ? new InputException(path, problem) : rows.Take(4).Last().Fault(problem);
        }

        // The matrix's scale means nothing, and an extreme one would overflow.
        double largest = matrix.Max(row => row.Max(Math.Abs));
        var camera = new Camera([.. matrix.SelectMany(row => row).Select(entry => entry / largest)]);
        return camera.HasCentre ? camera : throw rows[0].Fault("the camera is degenerate: its left 3x3 block is singular.");
    }

    private static Segment[] ReadSegments(string path)
    {
        Row[] rows = Table.Read(path, columns: 4, ["x0", "y0", "x1", "y1"], ["x1", "y1", "x2", "y2"]);
        return [.. rows.Select(row => ReadSegment(row, rows[0]))];
    }

    private static Segment ReadSegment(Row row, Row first)
    {
        if (row.Filled < 4)
        {
            throw row.Fault($"expected 4 numbers (x0 y0 x1 y1), but found {row.Filled}.");
        }

        // Further columns are ignored.
        double[] numbers = Numbers(Table.SameWidth(row, first));
        return new Segment(new Pixel(numbers[0], numbers[1]), new Pixel(numbers[2], numbers[3]));
    }

    private static Track ReadTrack(Row row, Image[] images)
    {
        if (row.Filled > images.Length || row.Cells.Length < images.Length)
        {
            throw row.Fault($"expected {images.Length} columns, one for each view, but found {row.Filled}.");
        }

        return new Track([.. Enumerable.Range(0, images.Length)
            .Where(column => row.Cells[column] is not (Cell.Unseen or ""))
            .Select(column => ReadSighting(row, column, images[column]))]);
    }

    private static Sighting ReadSighting(Row row, int column, Image image)
    {
        // MATLAB and NumPy save whole numbers as 3.0000000e+00.
        if (Cell.Number(row.Cells[column]) is not { } index || !double.IsInteger(index))
        {
            throw row.Fault($"{row.Quote(column)} is neither a segment index nor {Cell.Unseen}.");
        }

        return index >= 0 && index < image.Segments.Length
            ? new Sighting(image.View, image.Segments[(int)index])
            : throw row.Fault(
                $"index {row.Quote(column)} is out of range: {image.FileName} has {image.Segments.Length} segments, counted from 0.");
    }

    private static double[] Numbers(Row row) => [row.Number(0), row.Number(1), row.Number(2), row.Number(3)];

    private sealed record Image(View View, Segment[] Segments, string FileName);
}
