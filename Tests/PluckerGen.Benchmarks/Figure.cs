using System.Globalization;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace PluckerGen.Benchmarks;

/// <summary>A benchmark's time for one line or struct, from its fastest iteration, since a busy machine only ever adds time.</summary>
internal sealed record Figure(string Suite, int Count, string Case, double Nanoseconds, double? Ratio, long? BytesPerCall)
{
    public static IEnumerable<Figure> AllIn(Summary summary) => summary.Reports.Where(report => report.ResultStatistics is not null).Select(report =>
    {
        BenchmarkCase benchmark = report.BenchmarkCase;
        Type suite = benchmark.Descriptor.Type;
        int count = benchmark.Parameters["Count"] as int? ?? ((ISuite)Activator.CreateInstance(suite)).Count;
        BenchmarkCase baseline = summary.GetBaseline(summary.GetLogicalGroupKey(benchmark));
        return new Figure(
            $"{suite.Name.Split('`')[0]} {suite.GenericTypeArguments.FirstOrDefault()?.Name}".Trim(),
            count,
            benchmark.Descriptor.WorkloadMethod.Name,
            report.ResultStatistics.Min / count,
            baseline is null ? null : report.ResultStatistics.Min / summary[baseline].ResultStatistics?.Min,
            report.GcStats.GetBytesAllocatedPerOperation(benchmark));
    });

    public static void Print(Figure[] figures)
    {
        foreach (IGrouping<(string, int), Figure> group in figures.GroupBy(figure => (figure.Suite, figure.Count)))
        {
            Console.WriteLine($"\n{group.Key.Item1} × {group.Key.Item2}".PadRight(41) + "ns each    ratio  bytes per call");
            foreach (Figure figure in group)
            {
                Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"  {figure.Case,-32}{figure.Nanoseconds,13:N2}{figure.Ratio,9:F2}{figure.BytesPerCall,16:N0}"));
            }
        }
    }
}
