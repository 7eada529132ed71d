using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using PluckerGen.Generator;

namespace PluckerGen.CodeFixes.Tests;

/// <summary>A user's solution, and what the real generator says about it.</summary>
internal static class UserCode
{
    /// <summary>The warning that a library built for .NET 8 is used on a later version.</summary>
    private static readonly Dictionary<string, ReportDiagnostic> OffInEverySdkProject = new() { ["CS1701"] = ReportDiagnostic.Suppress };

    private static readonly MetadataReference[] References =
    [
        .. new[] { "System.Private.CoreLib", "System.Runtime", "System.Memory", "System.Numerics.Vectors", "System.Threading.Tasks.Parallel", "PluckerGen" }
            .Select(name => MetadataReference.CreateFromFile(System.Reflection.Assembly.Load(name).Location)),
    ];

    /// <summary>One project for each list of files.</summary>
    public static Solution Open(params string[][] projects)
    {
        Solution solution = new AdhocWorkspace().CurrentSolution;
        foreach (string[] files in projects)
        {
            Project project = solution.AddProject($"User{solution.ProjectIds.Count}", "User", LanguageNames.CSharp)
                .WithCompilationOptions(new CSharpCompilationOptions(
                    OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, specificDiagnosticOptions: OffInEverySdkProject))
                .WithParseOptions(new CSharpParseOptions(LanguageVersion.Latest, DocumentationMode.None))
                .AddMetadataReferences(References)
                .AddAnalyzerReference(new GeneratorReference());
            solution = files.Aggregate(project, (grown, file) => grown.AddDocument($"File{grown.DocumentIds.Count}.cs", file).Project).Solution;
        }

        return solution;
    }

    public static async Task<string[]> TextsAsync(Solution solution) =>
        await Task.WhenAll(solution.Projects.SelectMany(project => project.Documents).Select(async file => (await file.GetTextAsync()).ToString()));

    /// <summary>The generator's errors and the analyzer's warnings.</summary>
    public static async Task<ImmutableArray<Diagnostic>> DiagnosticsAsync(Project project)
    {
        (Compilation output, ImmutableArray<Diagnostic> errors) = await GenerateAsync(project);
        return errors.AddRange(await output.WithAnalyzers([new PluckerAnalyzer()]).GetAnalyzerDiagnosticsAsync());
    }

    /// <summary>Code was generated, and neither the generator, the analyzer nor the compiler has anything to say.</summary>
    public static async Task AssertCleanAsync(Solution solution)
    {
        foreach (Project project in solution.Projects)
        {
            (Compilation output, ImmutableArray<Diagnostic> errors) = await GenerateAsync(project);
            ImmutableArray<Diagnostic> others = await output.WithAnalyzers([new PluckerAnalyzer()]).GetAllDiagnosticsAsync();

            Assert.Empty(errors);
            Assert.DoesNotContain(others, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
            Assert.True(output.SyntaxTrees.Count() > project.DocumentIds.Count, "Nothing was generated.");
        }
    }

    private static async Task<(Compilation Output, ImmutableArray<Diagnostic> Errors)> GenerateAsync(Project project)
    {
        // The workspace has run the generator too, but keeps its errors to itself.
        Compilation withGenerated = (await project.GetCompilationAsync())!;
        Compilation input = withGenerated.RemoveSyntaxTrees(withGenerated.SyntaxTrees.Skip(project.DocumentIds.Count));
        CSharpGeneratorDriver.Create([new PluckerGenerator().AsSourceGenerator()], parseOptions: (CSharpParseOptions?)project.ParseOptions)
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out ImmutableArray<Diagnostic> errors);
        return (output, errors);
    }

    /// <summary>Lets a fix see the generated members, as it does in an editor.</summary>
    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> generators = [new PluckerGenerator().AsSourceGenerator()];

        public override string? FullPath => null;

        public override object Id => this;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => generators;
    }
}
