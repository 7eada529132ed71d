using System.Numerics;
using PluckerGen;

namespace RayTable.Mirror;

/// <summary>
/// A pinhole sees a straight rod as a plane, and cannot tell how far away it is. The mirror's rays start from different
/// places, so only one line in space meets all of those that see the rod.
/// </summary>
internal static class Rod
{
    /// <summary>The sine of an angle. The table's noise and a pixel's width are each about a thousandth.</summary>
    private const float Tolerance = 0.005f;

    private const double ShareOfStrays = 0.2;

    private static readonly Vector3 From = new(-0.3f, 0.2f, -0.1f), To = new(0.3f, 0.1f, -0.2f);

    public static void PrintRecovery(Ray[] table, Random random)
    {
        (int Column, int Row)[] seen = [.. Pixels()];
        (int Column, int Row)[] pixels =
            [.. seen.Select(pixel => random.NextDouble() < ShareOfStrays ? (pixel.Column, random.Next(MirrorCamera.Height)) : pixel)];
        Vector3[] origins = [.. pixels.Select(pixel => MirrorCamera.OnMirror(pixel.Column, pixel.Row))];
        Vector3[] directions = [.. pixels.Select(pixel => table[pixel.Row * MirrorCamera.Width + pixel.Column].Direction)];

        Console.WriteLine(
            $"One image shows a straight rod as a curve of {pixels.Length} pixels, {pixels.Except(seen).Count()} of them wrong.");
        if (!Ray.TryFitToRays(origins, directions, Tolerance, out _, out var ends, out PluckerConsensus consensus))
        {
            Console.WriteLine($"TryFitToRays found no line: {consensus.Outcome}.");
            return;
        }

        Console.WriteLine($"TryFitToRays keeps {consensus.Inliers}, and finds the rod in space, which no pinhole's image can do.");
        Console.WriteLine();
        Console.WriteLine($"{"",-8} {"True (m)",-26} {"Found (m)",-26} Off by");
        PrintEnd("From", From, ends.From);
        PrintEnd("To", To, ends.To);
    }

    /// <summary>In each column, the pixel whose true ray passes nearest to the rod, if that is between its ends.</summary>
    private static IEnumerable<(int Column, int Row)> Pixels()
    {
        Ray rod = Ray.FromPoints(From, To);
        for (int column = 0; column < MirrorCamera.Width; column++)
        {
            // The reciprocal product's sign is the side on which one line passes another.
            bool IsOnFirstSide(int row) => MirrorCamera.Trace(column, row).ReciprocalProduct(rod) > 0;
            int above = 0, below = MirrorCamera.Height - 1;
            if (IsOnFirstSide(above) == IsOnFirstSide(below))
            {
                continue;
            }

            while (below - above > 1)
            {
                int middle = (above + below) / 2;
                (above, below) = IsOnFirstSide(middle) == IsOnFirstSide(above) ? (middle, below) : (above, middle);
            }

            int row = new[] { above, below }.MinBy(row => MirrorCamera.Trace(column, row).DistanceTo(rod));
            Vector3 point = rod.ClosestPoints(MirrorCamera.Trace(column, row)).OnThis;
            if (Vector3.Dot(point - From, point - To) <= 0)
            {
                yield return (column, row);
            }
        }
    }

    private static void PrintEnd(string name, Vector3 truth, Vector3 found) =>
        Console.WriteLine($"{name,-8} {Text(truth),-26} {Text(found),-26} {1000 * Vector3.Distance(truth, found):F1} mm");

    private static string Text(Vector3 point) => $"({point.X:F3}, {point.Y:F3}, {point.Z:F3})";
}
