extern alias RayTableSample;

using System.Globalization;
using RayTableSample::RayTable;

namespace PluckerGen.Samples.Tests.Support;

/// <summary>A .npy file, and RayTable's work on it without the cost of a process.</summary>
internal sealed class RayFile : IDisposable
{
    public RayFile(byte[] content) => File.WriteAllBytes(Path, content);

    public ScratchFolder Folder { get; } = new();

    public string Path => Folder["rays.npy"];

    public string Output => Folder["corrected.npy"];

    /// <summary>Returns the report.</summary>
    public string Correct(string options = "")
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        using var report = new StringWriter { NewLine = "\n" };
        string[] arguments = [Path, "--output", Output, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        new FileCorrection(Path, Options.Parse(arguments), report).Run();
        return report.ToString();
    }

    public void Dispose() => Folder.Dispose();
}
