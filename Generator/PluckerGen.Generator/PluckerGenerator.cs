using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PluckerGen.Generator.Model;
using PluckerGen.Generator.Reading;
using PluckerGen.Generator.Writing;

namespace PluckerGen.Generator;

/// <summary>Adds the correction methods to each struct marked <c>[Plucker]</c>.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class PluckerGenerator : IIncrementalGenerator
{
    /// <summary>The name under which tests follow the step that decides whether a struct is written again.</summary>
    internal const string ModelStep = "Model";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<LineReading> readings = context.SyntaxProvider.ForAttributeWithMetadataName(
            Attributes.Plucker,
            static (node, _) => node is TypeDeclarationSyntax,
            static (target, cancellation) => LineReader.Read((INamedTypeSymbol)target.TargetSymbol, target.TargetNode, target.SemanticModel.Compilation, cancellation));

        // Errors hold locations, which move with every edit, so they stay out of the model and have their own output.
        context.RegisterSourceOutput(
            readings.SelectMany(static (reading, _) => reading.Errors),
            static (output, error) => output.ReportDiagnostic(error));

        IncrementalValuesProvider<LineModel> models = readings
            .Where(static reading => reading.Model is not null)
            .Select(static (reading, _) => reading.Model!)
            .WithTrackingName(ModelStep);

        context.RegisterSourceOutput(models, static (output, model) => Write(model, output.AddSource, output.CancellationToken));
    }

    /// <summary>A file's text is made only when it is asked for, so cancelling spares the files that remain.</summary>
    internal static void Write(LineModel model, Action<string, string> addSource, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach ((string hintName, string text) in SourceFiles.Of(model))
        {
            addSource(hintName, text);
            cancellation.ThrowIfCancellationRequested();
        }
    }
}
