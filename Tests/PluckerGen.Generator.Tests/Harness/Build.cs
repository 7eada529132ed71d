using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PluckerGen.Generator.Tests.Harness;

/// <summary>What comes of compiling a project with the generator and the analyzer.</summary>
internal sealed class Build
{
    /// <summary>Test sources leave out documentation, and never use most of what they declare.</summary>
    private static readonly string[] ExcusedInUserCode = ["CS1591", "CS0067", "CS0168", "CS0169", "CS0219", "CS0414", "CS0649"];

    private readonly Project project;
    private readonly byte[] image;

    public Build(Project project, IIncrementalGenerator? generator = null)
    {
        this.project = project;
        CSharpCompilation input = project.Compilation();
        IIncrementalGenerator[] others = project.OtherGeneratorsOutput is { } source ? [new OtherGenerator(source)] : [];
        Driver = CSharpGeneratorDriver.Create(others.Prepend(generator ?? new PluckerGenerator()).Select(each => each.AsSourceGenerator()), parseOptions: project.ParseOptions)
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> fromGenerator);
        Output = output;

        using var stream = new MemoryStream();
        ImmutableArray<Diagnostic> fromCompiler = output.Emit(stream, xmlDocumentationStream: Stream.Null).Diagnostics;
        image = stream.ToArray();

        ImmutableArray<Diagnostic> fromAnalyzer = output.WithAnalyzers([new PluckerAnalyzer()]).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult();
        Diagnostics =
        [
            .. fromGenerator.Concat(fromAnalyzer).Concat(fromCompiler)
                .Where(found => found.Severity >= DiagnosticSeverity.Warning && (IsInGeneratedCode(found) || !ExcusedInUserCode.Contains(found.Id))),
        ];
    }

    public GeneratorDriver Driver { get; }

    public Compilation Output { get; }

    /// <summary>Every warning and error, whether from the generator, the analyzer or the compiler.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    public ImmutableArray<GeneratedSourceResult> Generated => Driver.GetRunResult().Results[0].GeneratedSources;

    public MetadataReference Metadata => MetadataReference.CreateFromImage(image);

    public static bool IsInGeneratedCode(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true;

    public static string TextAt(Diagnostic diagnostic) => diagnostic.Location.SourceTree?.GetText().ToString(diagnostic.Location.SourceSpan) ?? "";

    public Build AssertClean()
    {
        AssertReports();
        return this;
    }

    public void AssertReports(params string[] ids) => Assert.True(
        Diagnostics.Select(found => found.Id).SequenceEqual(ids),
        $"Expected [{string.Join(", ", ids)}], but got:\n{string.Join("\n", Diagnostics.Take(5).Select(found => $"{found} at '{TextAt(found)}'"))}");

    public Assembly Load() => project.Framework.Context.LoadFromStream(new MemoryStream(image));
}
