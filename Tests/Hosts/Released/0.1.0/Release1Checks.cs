using System.Runtime.InteropServices;

namespace PluckerGen.Hosts;

internal static class Release1Checks
{
    public static void Run()
    {
        Api.ExpectAllGenerated(typeof(Wide), typeof(WideToday));
        Corrections.Check(
            2, c => new Tagged(7, c), line => line.Id == 7 ? line.Coordinates() : [],
            lines => Tagged.Correct(lines), lines => Tagged.CorrectParallel(lines));
        Corrections.Check(
            65, c => MemoryMarshal.Cast<double, Wide>(c)[0], line => MemoryMarshal.Cast<Wide, double>([line]).ToArray(),
            lines => Wide.Correct(lines), lines => Wide.CorrectParallel(lines));

        var known = KnownAnswer.Around([1, 2], weight: 4);
        known.CheckMostLikely<double>(new Tagged(7, known.Input).Corrected(known.Covariance).Coordinates());
    }
}
