using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PluckerGen.Generator.Model;
using PluckerGen.Generator.Reading;

namespace PluckerGen.Generator.Tests;

/// <summary>An editor cancels at the next keystroke. The driver polls only between steps, so each long step polls too.</summary>
public class CancellationTests
{
    private readonly CSharpCompilation compilation = new Project("[Plucker] partial struct Line { public Vector3 D, M; }").Compilation();

    private INamedTypeSymbol Line => compilation.GetTypeByMetadataName("Line")!;

    [Fact]
    public void ReadingTheMembersStops()
    {
        var candidate = new Candidate(Line, Line.GetAttributes()[0], compilation, new CancellationToken(canceled: true));

        Assert.Throws<OperationCanceledException>(() => Halves.Find(candidate));
    }

    [Fact]
    public void WritingStopsBetweenFiles()
    {
        LineModel model = LineReader.Read(Line, Line.Declarations().Single(), compilation, CancellationToken.None).Model!;
        using var source = new CancellationTokenSource();
        int files = 0;

        Assert.Throws<OperationCanceledException>(() => PluckerGenerator.Write(model, CountAndCancel, source.Token));
        Assert.Equal(1, files);

        void CountAndCancel(string name, string text)
        {
            files++;
            source.Cancel();
        }
    }
}
