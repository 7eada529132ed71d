using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>
/// Lets <c>.editorconfig</c> make a lenient warning an error. Runtime/Warnings.targets passes those to the compiler as not-errors,
/// and the compiler then ignores that severity, but still respects a diagnostic that is reported as an error.
/// </summary>
internal static class Severities
{
    private static readonly string CategoryKey = $"dotnet_analyzer_diagnostic.category-{Rules.Category}.severity";

    public static void Report(
        this SymbolAnalysisContext context, DiagnosticDescriptor rule, Location place, params object[] arguments) =>
        context.ReportDiagnostic(Create(rule, place, arguments, context.Compilation, context.Options, context.CancellationToken));

    public static void Report(
        this OperationAnalysisContext context, DiagnosticDescriptor rule, Location place, params object[] arguments) =>
        context.ReportDiagnostic(Create(rule, place, arguments, context.Compilation, context.Options, context.CancellationToken));

    private static Diagnostic Create(
        DiagnosticDescriptor rule, Location place, object[] arguments,
        Compilation project, AnalyzerOptions options, CancellationToken token)
    {
        bool isRaised = Rules.IsLenient(rule) && place.SourceTree is { } file && IsRaised(rule.Id, file, project, options, token);
        DiagnosticSeverity severity = isRaised ? DiagnosticSeverity.Error : rule.DefaultSeverity;
        return Diagnostic.Create(rule, place, severity, additionalLocations: null, properties: null, arguments);
    }

    // A severity for all analyzers does not count. Like TreatWarningsAsErrors, it would let an update fail a build.
    private static bool IsRaised(string id, SyntaxTree file, Compilation project, AnalyzerOptions options, CancellationToken token)
    {
        if (project.Options.SyntaxTreeOptionsProvider is { } settings
            && (settings.TryGetDiagnosticValue(file, id, token, out ReportDiagnostic stated)
                || settings.TryGetGlobalDiagnosticValue(id, token, out stated)))
        {
            return stated == ReportDiagnostic.Error;
        }

        return options.AnalyzerConfigOptionsProvider.GetOptions(file).TryGetValue(CategoryKey, out string? forCategory)
            && string.Equals(forCategory, "error", StringComparison.OrdinalIgnoreCase);
    }
}
