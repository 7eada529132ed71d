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
    .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(2).WithIterationCount(16)
    .WithEvaluateOverhead(false).WithOutlierMode(OutlierMode.DontRemove);
IConfig config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default)
    .AddFilter(new SimpleFilter(benchmark => Clang.IsAvailable || benchmark.Descriptor.WorkloadMethod.Name != "PublishedInC"));

Summary[] summaries = [.. BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args.Length > 0 ? args : ["--filter", "*"], config)];
Figure[] figures = [.. summaries.SelectMany(Figure.AllIn)];
Figure.Print(figures);
Chart.Save(figures, Path.Combine("BenchmarkDotNet.Artifacts", "performance.png"));
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
