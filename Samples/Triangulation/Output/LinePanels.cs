using MathNet.Numerics.Statistics;
using ScottPlot;
using Triangulation.Geometry;
using Pixel = Triangulation.Geometry.Pixel;

namespace Triangulation.Output;

/// <summary>The refined lines, in the view that sees the most of them, and in space from above and beside that view.</summary>
internal sealed class LinePanels(Reconstruction result, Limits limits)
{
    private const double TurnDegrees = 20, RiseDegrees = 30;

    private readonly IGrouping<View, (Fit Fit, Sighting Seen)> inView = result.Fits
        .SelectMany(fit => fit.Track.Sightings, (fit, seen) => (Fit: fit, Seen: seen))
        .GroupBy(pair => pair.Seen.View)
        .MaxBy(view => view.Count())!;

    public void DrawView(Plot plot)
    {
        DrawSegments(plot, "Detected segments", Colors.LightGray, 6, inView.Select(pair => pair.Seen.Segment.Endpoints));
        plot.Axes.AutoScale();
        AxisLimits detected = plot.Axes.GetLimits();
        DrawLines(plot, inView.Select(pair => (pair.Fit, pair.Seen.EndsOn(pair.Fit.Line))));

        // Image rows count downwards.
        plot.Axes.SetLimits(detected.Left, detected.Right, bottom: detected.Top, top: detected.Bottom);
        Finish(plot, $"{result.Scene.Name}: view {inView.Key.Name}", "x (px)", "y (px)");
        plot.ShowLegend(Alignment.UpperRight);
    }

    public void DrawSpace(Plot plot)
    {
        Vec3[] points = [.. result.Fits.SelectMany(fit => new[] { fit.Stretch.From, fit.Stretch.To })];
        Vec3 middle = new(points.Select(p => p.X).Median(), points.Select(p => p.Y).Median(), points.Select(p => p.Z).Median());
        var (right, up) = Axes(middle);
        Pixel Flat(Vec3 point) => new(right.Dot(point - middle), up.Dot(point - middle));

        DrawLines(plot, result.Fits.Select(fit => (fit, new[] { Flat(fit.Stretch.From), Flat(fit.Stretch.To) })));
        var (across, along) = (Extent(points.Select(point => Flat(point).X)), Extent(points.Select(point => Flat(point).Y)));
        plot.Axes.SetLimits(across.Least, across.Most, along.Least, along.Most);
        Finish(plot, "In 3D, from higher up and to the right", "World units", "World units");
        plot.HideLegend();
    }

    /// <summary>The range of the values, less the far ones that barely determined lines give.</summary>
    private static (double Least, double Most) Extent(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        double low = sorted[sorted.Length / 20], high = sorted[^(1 + sorted.Length / 20)], size = high > low ? high - low : 1;
        return (Math.Max(sorted[0], low - 0.4 * size) - 0.05 * size, Math.Min(sorted[^1], high + 0.4 * size) + 0.05 * size);
    }

    private static void DrawSegments(Plot plot, string name, Color colour, float width, IEnumerable<Pixel[]> segments)
    {
        foreach (var (index, ends) in segments.Index())
        {
            var line = plot.Add.Line(ends[0].X, ends[0].Y, ends[1].X, ends[1].Y);
            (line.LineColor, line.LineWidth, line.LegendText) = (colour, width, index == 0 ? name : "");
        }
    }

    private static void Finish(Plot plot, string title, string x, string y)
    {
        plot.Axes.SquareUnits();
        plot.HideGrid();
        Picture.Label(plot, title, x, y);
    }

    private void DrawLines(Plot plot, IEnumerable<(Fit Fit, Pixel[] Ends)> lines)
    {
        ILookup<bool, Pixel[]> kept = lines.ToLookup(line => limits.Keep(line.Fit), line => line.Ends);
        DrawSegments(plot, "Left out of the OBJ", Color.FromHex("#F0B080"), 1.2f, kept[false]);
        DrawSegments(plot, "Refined lines", ErrorPanel.ColourOf(Method.Refined), 1.2f, kept[true]);
    }

    /// <summary>The drawing's axes in space. They start from the view's, because a scene does not say which way is up.</summary>
    private (Vec3 Right, Vec3 Up) Axes(Vec3 middle)
    {
        Camera camera = inView.Key.Camera;
        Pixel[] ends = [.. inView.SelectMany(pair => pair.Seen.Segment.Endpoints)];
        Pixel centre = new(ends.Average(end => end.X), ends.Average(end => end.Y));
        double step = 0.01 * ends.Max(end => double.Hypot(end.X - centre.X, end.Y - centre.Y));

        // A camera matrix's sign is arbitrary, so its rays may point away from the scene.
        double sign = camera.Ray(centre).Direction.Dot(middle - camera.Centre) < 0 ? -1 : 1;
        Vec3 Towards(double x, double y) => sign * camera.Ray(new Pixel(centre.X + x, centre.Y + y)).Direction;
        Vec3 forward = Towards(0, 0), up = Across(Towards(0, -step), forward), right = Across(Across(Towards(step, 0), forward), up);

        var (turn, rise) = (Math.SinCos(double.DegreesToRadians(TurnDegrees)), Math.SinCos(double.DegreesToRadians(RiseDegrees)));
        return (turn.Cos * right + turn.Sin * forward, rise.Cos * up + rise.Sin * (turn.Cos * forward - turn.Sin * right));

        static Vec3 Across(Vec3 vector, Vec3 axis) => (vector - vector.Dot(axis) * axis).Unit;
    }
}
