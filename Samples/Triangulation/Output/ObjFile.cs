using System.Globalization;
using System.Text;

namespace Triangulation.Output;

/// <summary>Wavefront OBJ: for each line, its two ends with every digit, and an element that joins them.</summary>
internal static class ObjFile
{
    public static byte[] Of(Scene scene, IEnumerable<Fit> fits)
    {
        CultureInfo plain = CultureInfo.InvariantCulture;
        var text = new StringBuilder($"# Triangulated lines, in world coordinates.\n# {UpAxis.Describe(scene)}\n");
        foreach (var (index, fit) in fits.Index())
        {
            var (from, to) = fit.Ends;
            text.Append(plain, $"# Match {fit.Number}: error {fit.Consensus.Error:F3} px; deviation {fit.Deviation:F2} degrees per px")
                .Append(fit.RejectedViews > 0 ? $"; views rejected: {string.Join(", ", RejectedNames(fit))}\n" : "\n")
                .Append(plain, $"v {from.X} {from.Y} {from.Z}\n")
                .Append(plain, $"v {to.X} {to.Y} {to.Z}\n")
                .Append(plain, $"l {2 * index + 1} {2 * index + 2}\n");
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static IEnumerable<string> RejectedNames(Fit fit) =>
        fit.Track.Sightings.Except(fit.Inliers.Sightings).Select(seen => seen.View.Name);
}
