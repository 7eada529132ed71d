using MathNet.Numerics.Statistics;

namespace Triangulation.Output;

internal static class Report
{
    public static void PrintCounts(Reconstruction result)
    {
        Console.WriteLine($"{result.Scene.Name}: {result.Scene.Views.Count} views, {result.Fits.Count} of {result.Scene.Tracks.Count} lines triangulated.");
        PrintIfAny(result.SeenTooRarely, "left out: seen in fewer than two views.");
        PrintIfAny(result.Degenerate, "left out as degenerate: a segment has no length, or the views do not determine the line.");
        PrintIfAny(result.Fits.Count(fit => fit.Estimate.Covariance is null),
            "found by intersecting planes (two views, or cameras in a row), and so valid without correction.");
        PrintIfAny(result.Fits.Count(fit => fit.Track.Sightings.Count == 2), "seen in exactly two views, where any match has an error of 0.");
    }

    public static void PrintErrors(Reconstruction result)
    {
        Console.WriteLine();
        Console.WriteLine("RMS reprojection error of each line:");
        Console.WriteLine($"{"Correction",-16} {"Call",-22} {"Median",11} {"90th percentile",17}");
        foreach (Correction correction in Correction.All)
        {
            double[] errors = result.PixelErrors(correction);
            Console.WriteLine($"{correction.Name,-16} {correction.Call,-22} {errors.Median(),8:F3} px {errors.Percentile(90),14:F3} px");
        }

        Console.WriteLine();
    }

    private static void PrintIfAny(int count, string what)
    {
        if (count > 0)
        {
            Console.WriteLine($"  {count} {what}");
        }
    }
}
