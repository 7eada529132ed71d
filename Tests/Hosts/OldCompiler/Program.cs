// Usage: OldCompiler OUTPUT ANALYZER FILE...
// Compiles the .cs files as C# 9 against the .dll files. Any warning fails.
using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using PluckerGen.Hosts;

string output = args[0];
ILookup<string, string> files = args[2..].ToLookup(file => Path.GetExtension(file));
Console.WriteLine($"Roslyn {typeof(Compilation).Assembly.GetName().Version}");

var plugin = new AnalyzerFileReference(args[1], new Loader());
List<string> complaints = [];
plugin.AnalyzerLoadFailed += (_, failure) => complaints.Add($"{failure.ErrorCode}: {failure.Message}");

var language = new CSharpParseOptions(LanguageVersion.CSharp9, DocumentationMode.Diagnose);
var input = CSharpCompilation.Create(
    Path.GetFileNameWithoutExtension(output),
    files[".cs"].Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), language, file)),
    files[".dll"].Select(file => MetadataReference.CreateFromFile(file)),
    new CSharpCompilationOptions(
        OutputKind.ConsoleApplication,
        optimizationLevel: OptimizationLevel.Release,
        checkOverflow: true,
        warningLevel: 9999,
        nullableContextOptions: NullableContextOptions.Enable));

CSharpGeneratorDriver.Create(plugin.GetGenerators(LanguageNames.CSharp), parseOptions: language)
    .RunGeneratorsAndUpdateCompilation(input, out Compilation whole, out ImmutableArray<Diagnostic> fromGenerator);

ImmutableArray<Diagnostic> fromAnalyzer = await whole.WithAnalyzers(plugin.GetAnalyzers(LanguageNames.CSharp)).GetAnalyzerDiagnosticsAsync();
complaints.AddRange(fromGenerator.Concat(fromAnalyzer).Concat(whole.Emit(output).Diagnostics)
    .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
    .Select(diagnostic => diagnostic.ToString()));

complaints.ForEach(Console.Error.WriteLine);
return complaints.Count == 0 ? 0 : 1;
