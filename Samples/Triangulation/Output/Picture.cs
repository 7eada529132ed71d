using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;
using Triangulation.Geometry;

namespace Triangulation.Output;

internal static class Picture
{
    private const int Width = 1600, Height = 720;

    /// <summary>In pixels. Exact fits are drawn here, since a logarithmic axis has no zero.</summary>
    private const double SmallestError = 0.001;

    private static readonly string[] SansFonts = ["Arial", "DejaVu Sans", "Liberation Sans", "Noto Sans"];

    /// <summary>Without fonts, Skia still offers a default typeface, but an empty one.</summary>
    public static bool HasFonts => SKTypeface.Default.GlyphCount > 0;

    public static byte[] Draw(Reconstruction result)
    {
        var picture = new Multiplot { Layout = new ScottPlot.MultiplotLayouts.Columns() };
        picture.AddPlots(2);
        DrawView(picture.GetPlot(0), result);
        DrawErrors(picture.GetPlot(1), result);
        using Image image = picture.Render(Width, Height);
        return image.GetImageBytes(ImageFormat.Png);
    }

    /// <summary>The view that sees the most lines.</summary>
    private static void DrawView(Plot plot, Reconstruction result)
    {
        var sightings = result.Fits.SelectMany(fit => fit.Track.Sightings, (fit, seen) => (fit.Estimate, seen.View, seen.Segment))
            .GroupBy(seen => seen.View)
            .MaxBy(view => view.Count())!;

        DrawSegments(plot, "Detected segments", Colors.LightGray, 6, sightings.Select(seen => seen.Segment));
        plot.Axes.AutoScale();
        AxisLimits detected = plot.Axes.GetLimits();
        foreach (Correction correction in Correction.All)
        {
            DrawSegments(plot, correction.Name, ColourOf(correction), 1.2f,
                sightings.Select(seen => Onto(sightings.Key.Camera.Project(correction.Apply(seen.Estimate)), seen.Segment)));
        }

        // Image rows count downwards.
        plot.Axes.SetLimits(detected.Left, detected.Right, bottom: detected.Top, top: detected.Bottom);
        plot.Axes.SquareUnits();
        plot.HideGrid();
        Label(plot, $"{result.Scene.Name}: lines reprojected into view {sightings.Key.Name}", "x (px)", "y (px)");
        plot.ShowLegend(Alignment.UpperRight);
    }

    private static void DrawErrors(Plot plot, Reconstruction result)
    {
        double lowest = double.PositiveInfinity, highest = double.NegativeInfinity;
        foreach (Correction correction in Correction.All)
        {
            double[] logErrors = [.. result.PixelErrors(correction).Select(error => Math.Log10(Math.Max(error, SmallestError))).Order()];
            double[] xs = [logErrors[0], .. logErrors];
            double[] shares = [.. Enumerable.Range(0, xs.Length).Select(count => 100.0 * count / logErrors.Length)];
            var curve = plot.Add.ScatterLine(xs, shares, ColourOf(correction));
            (curve.LegendText, curve.LineWidth, curve.ConnectStyle) = (correction.Name, 2.5f, ConnectStyle.StepHorizontal);
            (lowest, highest) = (Math.Min(lowest, logErrors[0]), Math.Max(highest, logErrors[^1]));
        }

        plot.Axes.SetLimits(Math.Floor(lowest) - 0.1, Math.Floor(highest) + 1.2, 0, 101);
        plot.Axes.Bottom.TickGenerator = new NumericAutomatic
        {
            IntegerTicksOnly = true,
            MinorTickGenerator = new LogDecadeMinorTickGenerator(),
            LabelFormatter = exponent => (exponent - Math.Log10(SmallestError)) switch
            {
                < -0.5 => "",
                < 0.5 => $"{SmallestError} or less",
                _ => $"{Math.Pow(10, exponent):G6}",
            },
        };
        Label(plot, $"Errors of all {result.Fits.Count} lines", "RMS reprojection error (px)", "Lines within this error (%)");
        plot.ShowLegend(Alignment.LowerRight);
    }

    private static Segment Onto(Vec3 imageLine, Segment segment) => new(segment.Start.NearestOn(imageLine), segment.End.NearestOn(imageLine));

    private static void DrawSegments(Plot plot, string name, Color colour, float width, IEnumerable<Segment> segments)
    {
        foreach (var (index, (start, end)) in segments.Index())
        {
            var line = plot.Add.Line(start.X, start.Y, end.X, end.Y);
            (line.LineColor, line.LineWidth, line.LegendText) = (colour, width, index == 0 ? name : "");
        }
    }

    private static void Label(Plot plot, string title, string x, string y)
    {
        plot.Title(title);
        plot.XLabel(x);
        plot.YLabel(y);
        plot.Font.Set(SKFontManager.Default.FontFamilies.Intersect(SansFonts).FirstOrDefault(Fonts.Default));
    }

    /// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
    private static Color ColourOf(Correction correction) =>
        Color.FromHex(correction == Correction.Nearest ? "#D55E00" : correction == Correction.DirectionKept ? "#009E73" : "#0072B2");
}
