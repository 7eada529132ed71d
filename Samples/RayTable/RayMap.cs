using System.Globalization;
using System.Runtime.InteropServices;
using PluckerGen;

namespace RayTable;

/// <summary>The rays of one image, row by row, and whether a pinhole camera explains them.</summary>
internal sealed class RayMap(IEnumerable<Line> pixels, int width, int height)
{
    /// <summary>Noise sets the tolerance between these. A network's smooth error needs the first, and chaos must fail the second.</summary>
    private const double LeastDegrees = 1, MostDegrees = 10;

    /// <summary>The shares of the directions that a camera must fit to explain the map, and to be worth printing.</summary>
    private const double NearlyAll = 0.9, Most = 0.5;

    private readonly Line[] rays = [.. pixels.Select(ray => ray.WithUnitDirection())];

    public void PrintPinhole(TextWriter report, double? toleranceInDegrees)
    {
        double degrees = toleranceInDegrees ?? Math.Clamp(4 * double.RadiansToDegrees(DirectionNoise()), LeastDegrees, MostDegrees);
        ReadOnlySpan<double> map = MemoryMarshal.Cast<Line, double>(rays);
        double tolerance = Math.Sin(double.DegreesToRadians(degrees));
        string name = $"this map of {width} x {height} pixels", within = $"within {degrees:G3} degree{(degrees == 1 ? "" : "s")}";
        if (!PluckerCamera.TryFitToRays(map, width, height, PluckerLayout.Interleaved, tolerance, out PluckerCamera? camera, out var fit))
        {
            report.WriteLine($"No pinhole explains {name}: " + fit.Outcome switch
            {
                PluckerOutcome.TooFew => "too few of its rays are usable.",
                PluckerOutcome.Undetermined => "its directions do not determine a camera, as when they are all parallel.",
                _ => $"too few of its directions agree with one {within}.",
            });
            return;
        }

        double share = (double)fit.Inliers / fit.Usable;
        string agreement = $"{Math.Floor(1000 * share) / 10}% of the directions {within}";
        if (share < Most)
        {
            report.WriteLine($"No pinhole explains {name}: the best one fits only {agreement}.");
            return;
        }

        var (miss, isCentral) = MissOf(camera!, fit.Error);
        report.WriteLine(
            !isCentral ? $"No pinhole explains {name}: this camera fits {agreement}, but the rays share no centre."
            : share < NearlyAll ? $"A pinhole explains only part of {name}: this camera fits {agreement}."
            : $"A pinhole explains {name}: this camera fits {agreement}.");
        Print(report, camera!);
        report.WriteLine($"Direction error    {double.RadiansToDegrees(Math.Asin(fit.Error)):G3} degrees, the RMS of those that fit");
        report.WriteLine($"Rays miss it by    {miss:G3}, the median distance from its position");
    }

    private static void Print(TextWriter report, PluckerCamera camera)
    {
        string mirrored = camera.FocalY < 0 ? " (negative: a mirrored world, or rows and columns exchanged)" : "";
        var (w, x, y, z) = camera.Rotation;
        report.WriteLine($"Focal length       {Text(2, camera.FocalX, camera.FocalY)} px{mirrored}");
        report.WriteLine($"Principal point    {Text(2, camera.PrincipalX, camera.PrincipalY)} px, with a skew of {Text(2, camera.Skew)}");
        report.WriteLine($"Rotation           {Text(6, w, x, y, z)} (w, x, y, z, from world to camera)");
        report.WriteLine($"Position           {camera.Position.X:G7}, {camera.Position.Y:G7}, {camera.Position.Z:G7}");
    }

    /// <summary>Adding zero takes the sign off a rounded −0.</summary>
    private static string Text(int decimals, params double[] values) =>
        string.Join(", ", values.Select(value => (Math.Round(value, decimals) + 0).ToString($"F{decimals}", CultureInfo.InvariantCulture)));

    private static double Median(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite)];
        Array.Sort(finite);
        return finite.Length == 0 ? 0 : finite[finite.Length / 2];
    }

    /// <summary>In radians. A pinhole's rays along a row lie in one plane, so what sticks out of it is noise.</summary>
    private double DirectionNoise()
    {
        // One ray less the mean of two has 1.22 times their noise, and the median size of that is 0.674 of it again.
        const double MedianPerDeviation = 0.826;
        return Median(RunsOf(3).Select(first => OutOfPlane(rays[first].Direction, rays[first + 1].Direction, rays[first + 2].Direction)))
            / MedianPerDeviation;

        static double OutOfPlane(Vec3 left, Vec3 middle, Vec3 right) => Math.Abs(middle.Dot(left.Cross(right))) / left.Cross(right).Length;
    }

    /// <summary>
    /// The rays truly miss the centre only if the map's errors cannot account for it. Those show in three ways: as differences between
    /// neighbours, as moments that lean along their directions, which no true ray's does, and as the directions' own error.
    /// </summary>
    private (double Distance, bool IsCentral) MissOf(PluckerCamera camera, double directionError)
    {
        const double Rounding = 1e-6;
        var centre = new Vec3(camera.Position.X, camera.Position.Y, camera.Position.Z);
        Vec3 Miss(int pixel) => rays[pixel].Moment - centre.Cross(rays[pixel].Direction);

        double distance = Median(RunsOf(1).Select(pixel => Miss(pixel).Length));
        double noise = Median(RunsOf(2).Select(pixel => (Miss(pixel) - Miss(pixel + 1)).Length));
        double lean = Median(RunsOf(1).Select(pixel => Math.Abs(rays[pixel].KleinResidual())));
        return (distance, distance <= Math.Max(Math.Max(2 * noise, 5 * lean), (3 * directionError + Rounding) * centre.Length));
    }

    /// <summary>The first pixels of runs along a row that hold no masked ray. A large map gives only some of its rows.</summary>
    private IEnumerable<int> RunsOf(int length)
    {
        const int EnoughPixels = 100_000;
        int rowStep = 1 + rays.Length / EnoughPixels;
        return from row in Enumerable.Range(0, height)
               where row % rowStep == 0
               from first in Enumerable.Range(row * width, Math.Max(0, width - length + 1))
               where Enumerable.Range(first, length).All(pixel => !rays[pixel].IsMasked)
               select first;
    }
}
