using System.Globalization;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace PluckerGen.Benchmarks;

/// <summary>A benchmark's time for one line or struct, from its fastest iteration, since a busy machine only ever adds time.</summary>
internal sealed record Figure(string Suite, int Count, string Case, double Nanoseconds, bool IsBaseline, long? BytesPerCall)
{
    public static Figure[] FastestIn(Summary[] summaries) =>
    [
        .. summaries.SelectMany(summary => summary.Reports).Where(report => report.ResultStatistics is not null).Select(Of)
            .GroupBy(figure => (figure.Suite, figure.Count, figure.Case), (_, passes) => passes.MinBy(figure => figure.Nanoseconds)),
    ];

    public static void Print(Figure[] figures)
    {
        foreach (IGrouping<(string, int), Figure> group in figures.GroupBy(figure => (figure.Suite, figure.Count)))
        {
            double? baseline = group.FirstOrDefault(figure => figure.IsBaseline)?.Nanoseconds;
            Console.WriteLine($"\n{group.Key.Item1} × {group.Key.Item2}".PadRight(41) + "ns each    ratio  bytes per call");
            foreach (Figure figure in group)
            {
                Console.WriteLine(string.Create(
                    CultureInfo.InvariantCulture, $"  {figure.Case,-32}{figure.Nanoseconds,13:N2}{figure.Nanoseconds / baseline,9:F2}{figure.BytesPerCall,16:N0}"));
            }
        }
    }

    private static Figure Of(BenchmarkReport report)
    {
        BenchmarkCase benchmark = report.BenchmarkCase;
        Type suite = benchmark.Descriptor.Type;
        int count = benchmark.Parameters["Count"] as int? ?? ((ISuite)Activator.CreateInstance(suite)).Count;
        return new Figure(
            $"{suite.Name.Split('`')[0]} {suite.GenericTypeArguments.FirstOrDefault()?.Name}".Trim(),
            count,
            benchmark.Descriptor.WorkloadMethod.Name,
            report.ResultStatistics.Min / count,
            benchmark.Descriptor.Baseline,
            report.GcStats.GetBytesAllocatedPerOperation(benchmark));
    }
}
