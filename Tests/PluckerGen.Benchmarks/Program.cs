using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using Perfolizer.Mathematics.OutlierDetection;
using PluckerGen.Benchmarks;

if (!Clang.IsAvailable)
{
    Console.WriteLine("clang did not run, so the C benchmarks are skipped.");
}

RivalCheck.Run();

// One process, so that every ratio compares runs made moments apart, and no case needs a build of its own.
Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(20)).WithWarmupCount(2).WithIterationCount(8)
    .WithEvaluateOverhead(false).WithOutlierMode(OutlierMode.DontRemove);
IConfig config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default)
    .AddFilter(new SimpleFilter(benchmark => Clang.IsAvailable || benchmark.Descriptor.WorkloadMethod.Name != "PublishedInC"));

// A shared host can be busy for longer than one case takes, so each is timed in several passes.
const int Passes = 5;
Summary[] summaries =
[
    .. Enumerable.Range(0, Passes).SelectMany(_ => BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args.Length > 0 ? args : ["--filter", "*"], config)),
];
Figure[] figures = Figure.FastestIn(summaries);
Figure.Print(figures);
Chart.Save(figures, Path.Combine("BenchmarkDotNet.Artifacts", "performance.png"));
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
