using System.Globalization;
using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Tests.Harness;

/// <summary>The check that every diagnostic must pass.</summary>
internal static class Mistake
{
    private const string Open = "[|", Close = "|]";
    private const string Neighbour = "[Plucker] partial struct Neighbour { public Vector3 Direction, Moment; }";

    /// <summary>Asserts that one diagnostic is reported, at the text between [| and |], and that another line still works.</summary>
    public static Diagnostic Draws(string id, Project marked, string? message = null)
    {
        int file = Array.FindIndex(marked.Files, text => text.Contains(Open, StringComparison.Ordinal));
        string[] pieces = marked.Files[file].Split([Open, Close], StringSplitOptions.None);
        var build = new Build(marked with { Files = [.. marked.Files.Select((text, i) => i == file ? string.Concat(pieces) : text), Neighbour] });

        build.AssertReports(id);
        Diagnostic found = build.Diagnostics[0];
        Assert.Equal($"File{file}.cs", found.Location.SourceTree?.FilePath);
        Assert.Equal(pieces[1], Build.TextAt(found));
        Assert.Equal(pieces[2], found.Location.SourceTree!.ToString()[found.Location.SourceSpan.End..]);
        if (message is not null)
        {
            Assert.Equal(message, found.GetMessage(CultureInfo.InvariantCulture));
        }

        Assert.NotEmpty(build.Output.GetTypeByMetadataName("Neighbour")!.GetMembers("Corrected"));
        return found;
    }
}
