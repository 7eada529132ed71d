using ScottPlot;
using ScottPlot.TickGenerators;

namespace Triangulation.Output;

/// <summary>The distribution of each method's errors.</summary>
internal static class ErrorPanel
{
    /// <summary>In pixels. Errors beyond these are drawn at them, since a logarithmic axis has no zero and no infinity.</summary>
    private const double SmallestError = 0.001, LargestError = 1e6;

    /// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
    private static readonly Dictionary<Method, string> Colours = new()
    {
        [Method.Nearest] = "#D55E00",
        [Method.DirectionKept] = "#009E73",
        [Method.MostLikely] = "#E69F00",
        [Method.Planes] = "#CC79A7",
        [Method.Refined] = "#0072B2",
        [Method.Inliers] = "#56B4E9",
        [Method.Reference] = "#000000",
    };

    public static Color ColourOf(Method method) => Color.FromHex(Colours[method]);

    public static void Draw(Plot plot, Reconstruction result)
    {
        double lowest = double.PositiveInfinity, highest = double.NegativeInfinity;
        foreach (Method method in result.Methods)
        {
            double[] errors = result.PixelErrors(method);
            double[] logErrors = [.. errors.Select(error => Math.Log10(Math.Clamp(error, SmallestError, LargestError))).Order()];
            double[] xs = [logErrors[0], .. logErrors];
            double[] shares = [.. Enumerable.Range(0, xs.Length).Select(count => 100.0 * count / logErrors.Length)];

            // The refined lines' curve often lies on top of this one.
            float width = method == Method.Planes ? 5 : 2;
            var curve = plot.Add.ScatterLine(xs, shares, ColourOf(method));
            (curve.LegendText, curve.LineWidth, curve.ConnectStyle) = (method.Name, width, ConnectStyle.StepHorizontal);
            (lowest, highest) = (Math.Min(lowest, logErrors[0]), Math.Max(highest, logErrors[^1]));
        }

        plot.Axes.SetLimits(Math.Floor(lowest) - 0.1, Math.Max(highest + 0.3, Math.Floor(lowest) + 1.1), 0, 101);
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
        Picture.Label(plot, $"Errors of all {result.Fits.Count} lines", "RMS reprojection error (px)", "Lines within this error (%)");
        plot.ShowLegend(Alignment.LowerRight);
    }
}
