using MathNet.Numerics.Statistics;
using ScottPlot;
using Triangulation.Geometry;
using Pixel = Triangulation.Geometry.Pixel;

namespace Triangulation.Output;

/// <summary>The lines, in the view that sees the most of them, and in space from above and beside that view.</summary>
internal sealed class LinePanels(Reconstruction result, Limits limits)
{
    private const double TurnDegrees = 20, RiseDegrees = 30;

    private static readonly Color Kept = ErrorPanel.ColourOf(Method.Refined), LeftOut = Color.FromHex("#D55E00");

    private readonly IGrouping<View, (Fit Fit, Sighting Seen)> inView = result.Attempts
        .SelectMany(fit => fit.Track.Sightings, (fit, seen) => (Fit: fit, Seen: seen))
        .GroupBy(pair => pair.Seen.View)
        .MaxBy(view => view.Count())!;

    public void DrawView(Plot plot)
    {
        var isUsed = inView.ToLookup(pair => limits.Keep(pair.Fit) && pair.Fit.Inliers.Sightings.Contains(pair.Seen));
        DrawSegments(plot, "Detected segments", Colors.LightGray, 6, inView.Select(pair => pair.Seen.Segment.Endpoints));
        plot.Axes.AutoScale();
        AxisLimits detected = plot.Axes.GetLimits();
        DrawSegments(plot, "Lines of the OBJ", Kept, 1.2f, isUsed[true].Select(pair => pair.Seen.EndsOn(pair.Fit.Line)));
        DrawSegments(plot, "Rejected or left out", LeftOut, 4, isUsed[false].Select(pair => pair.Seen.Segment.Endpoints));

        // Image rows count downwards.
        plot.Axes.SetLimits(detected.Left, detected.Right, bottom: detected.Top, top: detected.Bottom);
        Finish(plot, $"{result.Scene.Name}: view {inView.Key.Name}", "x (px)", "y (px)");
        plot.ShowLegend(Alignment.UpperRight);
    }

    public void DrawSpace(Plot plot)
    {
        Vec3[] points = [.. result.Fits.SelectMany(fit => new[] { fit.Ends.From, fit.Ends.To })];
        Vec3 middle = new(points.Select(p => p.X).Median(), points.Select(p => p.Y).Median(), points.Select(p => p.Z).Median());
        var (right, up) = Axes(inView.Key.Camera);
        Pixel Flat(Vec3 point) => new(right.Dot(point - middle), up.Dot(point - middle));

        ILookup<bool, Pixel[]> isKept = result.Fits.ToLookup(limits.Keep, fit => new[] { Flat(fit.Ends.From), Flat(fit.Ends.To) });
        DrawSegments(plot, "", LeftOut.WithAlpha(0.6), 1.2f, isKept[false]);
        DrawSegments(plot, "", Kept, 1.2f, isKept[true]);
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

    /// <summary>The drawing's axes in space. They start from the view's, because a scene does not say which way is up.</summary>
    private static (Vec3 Right, Vec3 Up) Axes(Camera camera)
    {
        var (right, up, forward) = (camera.Right, camera.Up, camera.Forward);
        var (turn, rise) = (Math.SinCos(double.DegreesToRadians(TurnDegrees)), Math.SinCos(double.DegreesToRadians(RiseDegrees)));
        return (turn.Cos * right + turn.Sin * forward, rise.Cos * up + rise.Sin * (turn.Cos * forward - turn.Sin * right));
    }
}
