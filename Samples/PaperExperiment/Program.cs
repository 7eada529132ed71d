using PaperExperiment;
using Samples;

if (args.Length > 0)
{
    return Usage.Explain(args, "Usage: PaperExperiment\nTimes LMPC, BS-LSVD and BS on a million random pairs, beside the published ratios.");
}

const int Count = 1_000_000;
double[] pairs = Pairs.Uniform(Count, new Random(1));

Console.WriteLine($"{Count:N0} random pairs of 3-vectors, double, one thread, median of {Trial.Runs} runs after warming up.");
#if DEBUG
Console.WriteLine("This is a Debug build: run with -c Release for times worth comparing.");
#endif

Trial[] single = Compare("Single calls", method => method.OneByOne);
Trial[] batch = Compare("Batch calls", method => method.Batch);

double disagreement = Pairs.LargestDisagreement([.. single.Concat(batch).Select(trial => trial.Answers)]);
Console.WriteLine();
Console.WriteLine($"Largest disagreement between the methods, in any coordinate: {disagreement:0.0e+0} (inputs lie in -1..1)");
return 0;

Trial[] Compare(string title, Func<Method, Correction> call)
{
    Console.WriteLine();
    Console.WriteLine($"{title,-12} {"Total ms",10} {"ns per line",13} {"Ratio",8} {"Paper's ratio",15}");
    List<Trial> trials = [];
    foreach (Method method in Method.All)
    {
        trials.Add(Trial.Run(call(method), pairs));
        TimeSpan time = trials[^1].Time;
        double ratio = time / trials[0].Time, paperRatio = method.PaperSeconds / Method.All[0].PaperSeconds;
        Console.WriteLine($"{method.Name,-12} {time.TotalMilliseconds,10:F1} {time.TotalNanoseconds / Count,13:F1} {ratio,8:F1} {paperRatio,15:F1}");
    }

    return [.. trials];
}
