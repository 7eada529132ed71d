using System.Diagnostics;

namespace PluckerGen.Samples.Tests.Support;

/// <summary>A sample run as a user runs it, in a process of its own, under a locale with a decimal comma.</summary>
internal sealed record SampleRun(int ExitCode, string Output, string Error)
{
    public static SampleRun Of(string sample, params string[] arguments)
    {
        using var scratch = new ScratchFolder();
        return In(scratch.Path, temporaryFolder: scratch.Path, sample, arguments);
    }

    public static SampleRun In(string currentFolder, string temporaryFolder, string sample, params string[] arguments)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [Path.Combine(AppContext.BaseDirectory, sample + ".dll"), .. arguments])
        {
            WorkingDirectory = currentFolder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["LC_ALL"] = "de_DE.UTF-8", ["TMPDIR"] = temporaryFolder, ["TMP"] = temporaryFolder },
        };
        using var process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new SampleRun(process.ExitCode, output.ReplaceLineEndings("\n"), error.Result.ReplaceLineEndings("\n"));
    }
}
