using System.Runtime.InteropServices;
using PluckerGen.Hosts.Release2;
using static PluckerGen.CorrectionMethod;
using Wide2 = PluckerGen.Hosts.Release2.Wide;

namespace PluckerGen.Hosts;

/// <summary>Puts the structs that 0.2.0 generated through the checks that today's pass on every host.</summary>
internal static class Release2Checks
{
    public static void Run()
    {
        Api.ExpectAllGenerated(typeof(Line), typeof(LineToday));
        Check(new Shape<Line, double>(3, Lmpc, Line.Correct, Line.Correct, Line.CorrectParallel, Line.CorrectWithCovariances));
        Check(new Shape<Scattered, float>(
            2, Lmpc, Scattered.Correct, Scattered.Correct, Scattered.CorrectParallel, Scattered.CorrectWithCovariances)
        {
            Create = coordinates => new Scattered(coordinates),
            Read = line => line.Coordinates(),
        });
        Corrections.Check(
            65, c => MemoryMarshal.Cast<double, Wide2>(c)[0], line => MemoryMarshal.Cast<Wide2, double>([line]).ToArray(),
            lines => Wide2.Correct(lines), lines => Wide2.CorrectParallel(lines), InPairs);
        new GeometryChecks<Line.Careful, Point, double>(Line.Careful.Space).Run();
    }

    // A short batch takes another way.
    private static void InPairs(Wide2[] lines)
    {
        for (int first = 0; first < lines.Length; first += 2)
        {
            Wide2.Correct(lines.AsSpan(first, Math.Min(2, lines.Length - first)));
        }
    }

    private static void Check<TLine, T>(Shape<TLine, T> shape)
        where TLine : struct, ILine<TLine, T>
        where T : struct
    {
        new StructChecks<TLine, T>(shape).Run();
        new CovarianceChecks<TLine, T>(shape).Run();
    }
}
