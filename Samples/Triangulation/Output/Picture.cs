using ScottPlot;
using SkiaSharp;

namespace Triangulation.Output;

internal static class Picture
{
    private const int Width = 1920, Height = 640;

    private static readonly string[] SansFonts = ["Arial", "DejaVu Sans", "Liberation Sans", "Noto Sans"];

    /// <summary>A PNG file's bytes, or null and a warning on a machine that cannot draw.</summary>
    public static byte[]? TryDraw(Reconstruction result, Limits limits)
    {
        try
        {
            // Without fonts, Skia still offers a default typeface, but an empty one.
            if (SKTypeface.Default.GlyphCount > 0)
            {
                return Draw(result, limits);
            }

            Console.Error.WriteLine("No picture: this machine has no fonts. Install one (on Debian or Ubuntu, fonts-dejavu-core).");
        }
        catch (Exception failure)
            when (failure is TypeInitializationException or DllNotFoundException or BadImageFormatException or EntryPointNotFoundException)
        {
            string reason = failure.GetBaseException().Message.Split('\n')[0].Split(". ")[0].Trim();
            Console.Error.WriteLine($"No picture: ScottPlot's native graphics libraries cannot be loaded here ({reason}).");
        }

        return null;
    }

    public static void Label(Plot plot, string title, string x, string y)
    {
        plot.Title(title);
        plot.XLabel(x);
        plot.YLabel(y);
        plot.Font.Set(SKFontManager.Default.FontFamilies.Intersect(SansFonts).FirstOrDefault(Fonts.Default));
    }

    private static byte[] Draw(Reconstruction result, Limits limits)
    {
        var picture = new Multiplot { Layout = new ScottPlot.MultiplotLayouts.Columns() };
        picture.AddPlots(3);
        var panels = new LinePanels(result, limits);
        panels.DrawView(picture.GetPlot(0));
        panels.DrawSpace(picture.GetPlot(1));
        ErrorPanel.Draw(picture.GetPlot(2), result);
        using Image image = picture.Render(Width, Height);
        return image.GetImageBytes(ImageFormat.Png);
    }
}
