using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds which generated members would clash with the user's own.</summary>
internal static class ClashReader
{
    public static FreeNames Read(INamedTypeSymbol line, TypeScope scope)
    {
        // A member may share its name with neither its type nor that type's parameters.
        ISymbol[] declared = [line, .. line.TypeParameters, .. line.GetMembers(), .. line.PrimaryConstructor()?.Parameters ?? Enumerable.Empty<ISymbol>()];

        string prefix = "Plucker";
        while (declared.Any(symbol => Helper.Names.Any(helper => symbol.Name.StartsWith(prefix + helper, StringComparison.Ordinal))))
        {
            prefix += "_";
        }

        IEnumerable<string> taken = declared
            .Where(symbol => FreeNames.Public.Contains(symbol.Name) && symbol is not IMethodSymbol { IsGenericMethod: true })
            .Select(symbol => symbol is IMethodSymbol method ? FreeNames.Signature(method.Name, method.Parameters.Select(TypeAsWritten)) : symbol.Name);
        return new FreeNames(taken.OrderBy(name => name, StringComparer.Ordinal).ToEquatableArray(), prefix);

        // Passing by reference makes a different signature.
        string TypeAsWritten(IParameterSymbol parameter) => (parameter.RefKind == RefKind.None ? "" : "ref ") + (SymbolEqualityComparer.Default.Equals(parameter.Type, line)
            ? scope.Line.Name
            : parameter.Type.FullName().Replace($"<{line.FullName()}>", $"<{scope.Line.Name}>"));
    }
}
