using System.Globalization;
using PluckerGen.Samples.Tests.Support;

namespace PluckerGen.Samples.Tests;

/// <summary>The Triangulation sample's OBJ file, and where it goes.</summary>
public sealed class ExportTests : IDisposable
{
    private const string Sample = "Triangulation", Obj = "triangulation.obj";

    private readonly ScratchFolder data = TinyScene.Write(), output = new();

    public void Dispose()
    {
        data.Dispose();
        output.Dispose();
    }

    [Fact]
    public void WritesEachStretchIntoANewFolder()
    {
        string folder = Path.Combine(output.Path, "new", "deeper");
        var run = SampleRun.Of(Sample, data.Path, "--output", folder);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("2 of 2 refined lines go into the OBJ.\nOBJ: ", run.Output);
        Assert.Equal(["v 1 1 4", "v 2 3 4", "l 1 2", "v 0 2 4", "v 3 1 4", "l 3 4"], Rounded(Path.Combine(folder, Obj)));
        Assert.Equal(run.Error.Length == 0 ? 2 : 1, Directory.GetFiles(folder).Length);
    }

    [Fact]
    public void LeavesOutAndCountsMismatchedAndBarelyDeterminedLines()
    {
        // The third line takes another line's segment in view c. The fourth is a hundredth of a pixel long.
        File.AppendAllText(data["a.lines"], "2.5 2 2.5 2.01\n");
        File.AppendAllText(data["b.lines"], "0 2 0 2.01\n");
        File.AppendAllText(data["c.lines"], "0 9 9 0\n");
        File.WriteAllText(data["nview-lines"], "0 1 2\n2 2 *\n0 1 0\n");
        var run = SampleRun.Of(Sample, data.Path, "--output", output.Path, "--max-error", "0.01", "--max-deviation", "1000");

        Assert.Contains("1 of 3 refined lines go into the OBJ.\n  1 left out: an error above 0.01 px.\n  1 more left out: a deviation above 1000 degrees.\n", run.Output);
        Assert.Equal(["v 1 1 4", "v 2 3 4", "l 1 2"], Rounded(output[Obj]));
    }

    [Fact]
    public void WritesNoEmptyFile()
    {
        var run = SampleRun.Of(Sample, data.Path, "--output", output.Path, "--max-deviation", "0");
        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith("No OBJ: the limits leave no line.", run.Error);
        Assert.DoesNotContain(Obj, output.Names);
    }

    [Fact]
    public void AFileIsNoOutputFolder()
    {
        var run = SampleRun.Of(Sample, data.Path, "--output", data["a.P"]);
        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith($"No OBJ: {Path.Combine(data["a.P"], Obj)} cannot be written. {data["a.P"]} is a file, not a folder.\n", run.Error);
        Assert.Equal(TinyScene.Files["a.P"], File.ReadAllText(data["a.P"]));
    }

    [Fact]
    public void AFailedWriteLeavesNothingBehind()
    {
        Directory.CreateDirectory(output[Obj]);
        var run = SampleRun.Of(Sample, data.Path, "--output", output.Path);
        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith("No OBJ: ", run.Error);
        Assert.Equal([Obj], output.Names.Except(["triangulation.png"]));
    }

    private static IEnumerable<string> Rounded(string path) => File.ReadLines(path).Where(row => !row.StartsWith('#')).Select(row => row.Split(' ')).Select(words =>
        string.Join(' ', [words[0], .. words[1..].Select(word => (Math.Round(double.Parse(word, CultureInfo.InvariantCulture), 9) + 0.0).ToString(CultureInfo.InvariantCulture))]));
}
