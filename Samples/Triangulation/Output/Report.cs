using MathNet.Numerics.Statistics;

namespace Triangulation.Output;

internal static class Report
{
    public static void PrintCounts(Reconstruction result)
    {
        Console.WriteLine($"{result.Scene.Name}: {result.Scene.Views.Count} views, {result.Fits.Count} of {result.Scene.Tracks.Count} lines triangulated.");
        PrintIfAny(result.SeenTooRarely, "left out: seen in fewer than two views.");
        PrintIfAny(result.Degenerate, "left out as degenerate: the views do not determine the line.");
        PrintIfAny(result.Scene.Tracks.Count(track => track.Sightings.Any(seen => !seen.Segment.HasLength)), "matched to a segment of no length, which is ignored.");
        PrintIfAny(result.Fits.Count(fit => fit.Linear.Covariance is null),
            "without a linear estimate (two views, or cameras in a row): the first three rows intersect their planes.");
        PrintIfAny(result.Fits.Count(fit => fit.Track.Sightings.Count == 2), "seen in exactly two views, where any match has an error of 0.");
    }

    public static void PrintErrors(Reconstruction result)
    {
        Console.WriteLine();
        Console.WriteLine("RMS reprojection error of each line:");
        Console.WriteLine($"{"Method",-16} {"Call",-22} {"Median",11} {"90th percentile",17} {"95th percentile",17} {"Worst",13}");
        foreach (Method method in result.Methods)
        {
            double[] errors = result.PixelErrors(method);
            Console.WriteLine($"{method.Name,-16} {method.Call,-22} {errors.Median(),8:F3} px {errors.Percentile(90),14:F3} px {errors.Percentile(95),14:F3} px {errors.Max(),10:F3} px");
        }

        Console.WriteLine();
    }

    /// <summary>A line that is beyond both limits is counted once, as a mismatch.</summary>
    public static void PrintExport(Reconstruction result, Limits limits)
    {
        double[] deviations = [.. result.Fits.Select(fit => fit.Deviation)];
        Console.WriteLine($"Deviation of the refined directions, in degrees per pixel of noise: median {deviations.Median():F2}, worst {deviations.Max():F2}.");
        Console.WriteLine($"{result.Fits.Count(limits.Keep)} of {result.Fits.Count} refined lines go into the OBJ.");
        if (limits.MaxError is { } pixels)
        {
            Console.WriteLine($"  {result.Fits.Count(limits.IsMismatched)} left out: an error above {pixels} px.");
        }

        if (limits.MaxDeviation is { } degrees)
        {
            int count = result.Fits.Count(fit => limits.IsBarelyDetermined(fit) && !limits.IsMismatched(fit));
            Console.WriteLine($"  {count}{(limits.MaxError is null ? "" : " more")} left out: a deviation above {degrees} degrees.");
        }
    }

    private static void PrintIfAny(int count, string what)
    {
        if (count > 0)
        {
            Console.WriteLine($"  {count} {what}");
        }
    }
}
