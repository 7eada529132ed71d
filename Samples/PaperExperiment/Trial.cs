using System.Diagnostics;

namespace PaperExperiment;

/// <summary>The median time of a correction over all the pairs, and the answers it gave.</summary>
internal sealed record Trial(TimeSpan Time, double[] Answers)
{
    public const int Runs = 5;

    private const int WarmUpPairs = 1000;
    private static readonly TimeSpan WarmUpTime = TimeSpan.FromSeconds(1);

    public static Trial Run(Correction correct, double[] pairs)
    {
        var answers = new double[pairs.Length];
        WarmUp(correct, pairs, answers);

        var times = new TimeSpan[Runs];
        for (int run = 0; run < Runs; run++)
        {
            long start = Stopwatch.GetTimestamp();
            correct(pairs, answers);
            times[run] = Stopwatch.GetElapsedTime(start);
        }

        return new Trial(times.Order().ElementAt(Runs / 2), answers);
    }

    /// <summary>The JIT optimises a method only after many calls and a delay. One full pass then maps every page.</summary>
    private static void WarmUp(Correction correct, double[] pairs, double[] answers)
    {
        ReadOnlySpan<double> few = pairs.AsSpan(0, Math.Min(pairs.Length, WarmUpPairs * Pairs.Size));
        long start = Stopwatch.GetTimestamp();
        while (Stopwatch.GetElapsedTime(start) < WarmUpTime)
        {
            correct(few, answers);
        }

        correct(pairs, answers);
    }
}
