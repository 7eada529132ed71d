using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds the warnings that generated code would draw by naming what the user declared. No others are turned off.</summary>
internal static class SuppressionReader
{
    public static Suppressions Read(Candidate candidate, IEnumerable<ISymbol> named)
    {
        INamedTypeSymbol line = candidate.Type;
        ISymbol[] symbols = [.. named.SelectMany(AndWhatItNames).Distinct(SymbolEqualityComparer.Default)];
        AttributeData[] attributes = [.. symbols.SelectMany(symbol => symbol.GetAttributes())];
        AttributeData[] obsolete = [.. attributes.Where(attribute => attribute.Is(Attributes.Obsolete))];

        string[] customIds = [.. obsolete.Select(attribute => attribute.NamedArguments.FirstOrDefault(argument => argument.Key == "DiagnosticId").Value.Value).OfType<string>()];
        IEnumerable<object?> ids =
        [
            .. obsolete.Length > 0 ? ["CS0612", "CS0618"] : Array.Empty<string>(),
            .. customIds,
            .. symbols.OfType<INamedTypeSymbol>().Concat(line.AndContainers()).Any(HidesAReferencedType) ? ["CS0436"] : Array.Empty<string>(),

            // The geometry's signatures name the vector, whose library may not claim to be CLS-compliant.
            .. candidate.WantsGeometry && line.ContainingAssembly.Attribute(Attributes.ClsCompliant) is not null ? ["CS3001", "CS3002"] : Array.Empty<string>(),
            .. attributes.Where(attribute => attribute.Is(Attributes.Experimental)).Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value),
        ];
        return new Suppressions(
            ids.OfType<string>().Where(SyntaxFacts.IsValidIdentifier).Distinct().OrderBy(id => id, StringComparer.Ordinal).ToEquatableArray(),
            NeedsObsoleteContext: obsolete.Any(attribute => attribute.ConstructorArguments is [_, { Value: true }]) || !customIds.All(SyntaxFacts.IsValidIdentifier));

        bool HidesAReferencedType(INamedTypeSymbol type) => type is { ContainingSymbol: INamespaceSymbol scope, Locations: [{ IsInSource: true }, ..] }
            && candidate.Compilation.GetCompilationNamespace(scope)?.GetTypeMembers(type.Name, type.Arity).Length > 1;

        // Inside the line, neither it nor its containers count as obsolete.
        IEnumerable<ISymbol> AndWhatItNames(ISymbol symbol) => symbol switch
        {
            IFieldSymbol field => [field, .. AndWhatItNames(field.Type)],
            IPropertySymbol property => [property, .. new[] { property.GetMethod, property.SetMethod }.OfType<ISymbol>(), .. AndWhatItNames(property.Type)],
            IMethodSymbol method => [method, .. method.Parameters.SelectMany(parameter => AndWhatItNames(parameter.Type))],
            INamedTypeSymbol { SpecialType: SpecialType.None } type =>
            [
                .. type.AndContainers().Except<ISymbol>(line.AndContainers(), SymbolEqualityComparer.Default),
                .. type.AndContainers().SelectMany(named => named.TypeArguments).SelectMany(AndWhatItNames),
                .. type.ContainingAssembly is { } assembly && !SymbolEqualityComparer.Default.Equals(assembly, line.ContainingAssembly) ? [assembly, type.ContainingModule] : Array.Empty<ISymbol>(),
            ],
            IArrayTypeSymbol array => AndWhatItNames(array.ElementType),
            _ => [],
        };
    }
}
