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
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Rules.MomentFirst, Rules.NotAPluckerLine, Rules.StrayMark, Rules.DiscardedLine, Rules.PointAsHalf, Rules.SecondHalfFirst,
        Rules.AlternatingHalves, Rules.UnitVector);

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(CheckHalves, SymbolKind.NamedType);
        context.RegisterSymbolAction(CheckMarks, SymbolKind.NamedType);
        context.RegisterOperationAction(DiscardedLines.Check, OperationKind.ExpressionStatement);
    }

    private static void CheckHalves(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (type.Attribute(Attributes.Plucker) is not { } attribute)
        {
            return;
        }

        var candidate = new Candidate(type, attribute, context.Compilation, context.CancellationToken);
        if ((Halves.Find(candidate) ?? candidate.Guess) is not { } halves)
        {
            return;
        }

        // Where marks are missing, adding them mends a swap.
        if (!halves.IsMarked && NameSlip.In(halves) is { } slip && !(slip.IsSwap && candidate.Guess is not null))
        {
            context.Report(slip.Rule, slip.Member.Location, slip.Member.Name);
        }

        foreach (CoordinateMember member in halves.All)
        {
            if (UnitVectors.In(member, candidate) is { } vector)
            {
                context.Report(Rules.UnitVector, member.Location, member.Name, vector.Name);
            }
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
            context.CancellationToken.ThrowIfCancellationRequested();
            foreach (Mark mark in Mark.On(symbol))
            {
                context.Report(Rules.StrayMark, mark.Location, symbol.Name);
            }
        }
    }
}
