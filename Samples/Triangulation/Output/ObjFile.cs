using System.Globalization;
using System.Text;

namespace Triangulation.Output;

/// <summary>Wavefront OBJ: for each line, the two ends of the stretch that was seen, with every digit, and an element that joins them.</summary>
internal static class ObjFile
{
    public static byte[] Of(IEnumerable<Fit> fits)
    {
        var text = new StringBuilder("# Triangulated lines, in world coordinates.\n");
        foreach (var (index, fit) in fits.Index())
        {
            var (from, to) = fit.Stretch;
            text.Append(CultureInfo.InvariantCulture, $"# Match {fit.Number}: error {fit.Quality.PixelError:F3} px; deviation {fit.Deviation:F2} degrees per px\n")
                .Append(CultureInfo.InvariantCulture, $"v {from.X} {from.Y} {from.Z}\n")
                .Append(CultureInfo.InvariantCulture, $"v {to.X} {to.Y} {to.Z}\n")
                .Append(CultureInfo.InvariantCulture, $"l {2 * index + 1} {2 * index + 2}\n");
        }

        return Encoding.ASCII.GetBytes(text.ToString());
    }
}
