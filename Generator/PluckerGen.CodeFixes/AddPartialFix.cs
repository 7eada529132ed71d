using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PluckerGen.Generator.Reading;

namespace PluckerGen.CodeFixes;

/// <summary>Makes a line and all the types around it partial, whichever of them the diagnostic is on.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddPartialFix))]
[Shared]
public sealed class AddPartialFix : LineFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("PLK001");

    internal override string Title => "Add 'partial'";

    internal override IEnumerable<Edit> Edits(Site site)
    {
        if (site.Node is not TypeDeclarationSyntax reported || site.Model.GetDeclaredSymbol(reported) is not { } type)
        {
            return [];
        }

        return AndNested(type).Where(IsLine)
            .SelectMany(type => type.AndContainers().Reverse())
            .SelectMany(needed => needed.DeclaringSyntaxReferences)
            .Select(reference => reference.GetSyntax())
            .OfType<TypeDeclarationSyntax>()
            .Where(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword))
            .Select(part => Edit.Insert(part.SyntaxTree, part.Keyword.SpanStart, "partial "));
    }

    private static bool IsLine(INamedTypeSymbol type) =>
        type.IsValueType && type.GetAttributes().Any(attribute => attribute.AttributeClass?.ToDisplayString() == "PluckerGen.PluckerAttribute");

    private static IEnumerable<INamedTypeSymbol> AndNested(INamedTypeSymbol type) => type.GetTypeMembers().SelectMany(AndNested).Prepend(type);
}
