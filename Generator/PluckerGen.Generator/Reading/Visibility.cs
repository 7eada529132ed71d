using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds whether a type may stand in the signature of a line's public member.</summary>
internal static class Visibility
{
    /// <summary>It must be accessible wherever the line is, and be obsolete in no way that a pragma cannot silence.</summary>
    public static bool Allows(Candidate candidate, ITypeSymbol type) =>
        !SuppressionReader.Read(candidate, [type]).NeedsObsoleteContext && Covers(type, candidate.Type);

    private static bool Covers(ITypeSymbol type, INamedTypeSymbol line) => type switch
    {
        INamedTypeSymbol named => named.AndContainers().All(part =>
            part.TypeArguments.All(argument => Covers(argument, line)) && line.AndContainers().Any(scope => IsNoWider(scope, part))),
        IArrayTypeSymbol array => Covers(array.ElementType, line),
        _ => true,
    };

    private static bool IsNoWider(INamedTypeSymbol scope, INamedTypeSymbol type) => type.DeclaredAccessibility switch
    {
        Accessibility.Public => true,
        Accessibility.Internal or Accessibility.ProtectedOrInternal when scope.DeclaredAccessibility is Accessibility.Internal or Accessibility.Private or Accessibility.ProtectedAndInternal => true,
        _ => SymbolEqualityComparer.Default.Equals(scope.ContainingType, type.ContainingType)
            && (scope.DeclaredAccessibility == Accessibility.Private || scope.DeclaredAccessibility == type.DeclaredAccessibility),
    };
}
