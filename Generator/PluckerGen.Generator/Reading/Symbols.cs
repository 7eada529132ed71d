using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PluckerGen.Generator.Reading;

/// <summary>Small questions about symbols that Roslyn 4.3 has no member for.</summary>
internal static class Symbols
{
    public static string FullName(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static string EscapedName(this ISymbol symbol) => SyntaxFacts.GetKeywordKind(symbol.Name) == SyntaxKind.None ? symbol.Name : "@" + symbol.Name;

    /// <summary>The type, then the types around it from the inside out.</summary>
    public static IEnumerable<INamedTypeSymbol> AndContainers(this INamedTypeSymbol type) =>
        type.ContainingType is { } container ? container.AndContainers().Prepend(type) : [type];

    public static IEnumerable<SyntaxNode> Declarations(this ISymbol symbol) => symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax());

    public static IMethodSymbol? PrimaryConstructor(this INamedTypeSymbol type) =>
        type.InstanceConstructors.FirstOrDefault(constructor => constructor.Declarations().Any(node => node is TypeDeclarationSyntax));

    /// <summary>Finds a modifier by its text, since <c>file</c> and <c>required</c> are newer than our Roslyn.</summary>
    public static SyntaxToken? Modifier(this MemberDeclarationSyntax declaration, string text) =>
        declaration.Modifiers.Where(modifier => modifier.Text == text).Cast<SyntaxToken?>().FirstOrDefault();

    public static bool HasModifier(this ISymbol symbol, string text) =>
        symbol.Declarations().Any(declaration => declaration.FirstAncestorOrSelf<MemberDeclarationSyntax>()?.Modifier(text) is not null);
}
