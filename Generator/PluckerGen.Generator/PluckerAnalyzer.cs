using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Reading;

namespace PluckerGen.Generator;

/// <summary>Gives the warnings. They come from an analyzer, not the generator, so that <c>#pragma</c> can turn them off.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PluckerAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.MomentFirst, Rules.NotAPluckerLine, Rules.StrayMark);

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(CheckNames, SymbolKind.NamedType);
        context.RegisterSymbolAction(CheckMarks, SymbolKind.NamedType);
    }

    private static void CheckNames(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        Candidate? candidate = type.Attribute(Attributes.Plucker) is { } attribute ? new Candidate(type, attribute, context.Compilation) : null;
        if (candidate is null || (Halves.Find(candidate) ?? candidate.Guess) is not { IsMarked: false } halves)
        {
            return;
        }

        if (NameHints.PointIn(halves) is { } point)
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.NotAPluckerLine, point.Location, point.Name));
        }
        else if (candidate.Guess is null && NameHints.SayMomentFirst(halves))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.MomentFirst, halves.Direction[0].Location, halves.Direction[0].Name));
        }
    }

    private static void CheckMarks(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        IEnumerable<ISymbol> parameters = type.GetMembers().OfType<IMethodSymbol>()
            .Where(method => !method.IsImplicitlyDeclared).SelectMany(method => method.Parameters);
        IEnumerable<ISymbol> unread = type.Attribute(Attributes.Plucker) is null
            ? type.GetMembers().Concat(parameters)
            : parameters.Where(parameter => !SymbolEqualityComparer.Default.Equals(parameter.ContainingSymbol, type.PrimaryConstructor()));

        foreach (ISymbol symbol in unread)
        {
            foreach (Mark mark in Mark.On(symbol))
            {
                context.ReportDiagnostic(Diagnostic.Create(Rules.StrayMark, mark.Location, symbol.Name));
            }
        }
    }
}
