using PluckerGen.Samples.Tests.Support;

namespace PluckerGen.Samples.Tests;

public sealed class ArgumentTests
{
    public static TheoryData<string> Samples => ["RayTable", "Triangulation", "PaperExperiment", "DualQuaternions"];

    [Theory]
    [MemberData(nameof(Samples))]
    public void HelpPrintsTheUsage(string sample)
    {
        var run = SampleRun.Of(sample, "--help");
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.StartsWith($"Usage: {sample}", run.Output);
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void AnUnknownOptionIsRefused(string sample)
    {
        var run = SampleRun.Of(sample, "--fast");
        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.StartsWith($"Unexpected argument '--fast'.\nUsage: {sample}", run.Error);
    }

    [Fact]
    public void ASecondFolderIsRefused() => Assert.StartsWith("Unexpected argument 'two'.", SampleRun.Of("Triangulation", "one", "two").Error);
}
