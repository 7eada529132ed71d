using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Model;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds which generated members would clash with the user's own, or take over from them.</summary>
internal static class ClashReader
{
    public static FreeNames Read(Candidate candidate, TypeScope scope, Precision precision)
    {
        // A member may share its name with neither its type nor that type's parameters.
        INamedTypeSymbol line = candidate.Type;
        ISymbol[] declared = [line, .. line.TypeParameters, .. line.GetMembers(), .. line.PrimaryConstructor()?.Parameters ?? Enumerable.Empty<ISymbol>()];

        string prefix = "Plucker";
        while (declared.Any(symbol => Helper.Names.Any(helper => symbol.Name.StartsWith(prefix + helper, StringComparison.Ordinal))))
        {
            prefix += "_";
        }

        IEnumerable<string> taken = declared
            .Where(symbol => FreeNames.Public.Contains(symbol.Name) && symbol is not IMethodSymbol { IsGenericMethod: true })
            .Select(symbol => symbol is IMethodSymbol method
                ? FreeNames.Signature(method.Name, method.Parameters.Select(parameter => AsWritten(parameter.Type, parameter.RefKind != RefKind.None)))
                : symbol.Name);
        IEnumerable<string> yielded = new TakeoverReader(candidate).Read(precision)
            .Select(ours => FreeNames.Signature(ours.Name, ours.Parameters.Select(parameter => AsWritten(parameter.Type, parameter.IsOut))));
        IEnumerable<string> nearTwins = declared.OfType<IMethodSymbol>().Where(method => FreeNames.Geometry.Contains(method.Name) && !method.IsGenericMethod).SelectMany(AsCalled);
        return new FreeNames(
            taken.Union(yielded).Union(nearTwins).OrderBy(name => name, StringComparer.Ordinal).ToEquatableArray(),
            FreeNames.Public.Intersect(declared.Select(symbol => symbol.Name)).ToEquatableArray(),
            prefix);

        // A call may leave out "in" and optional arguments, and would then prefer ours.
        IEnumerable<string> AsCalled(IMethodSymbol method) => Enumerable.Range(0, method.Parameters.Length + 1)
            .Where(given => method.Parameters.Skip(given).All(omitted => omitted.IsOptional || omitted.IsParams))
            .Select(given => FreeNames.Signature(method.Name, method.Parameters.Take(given).Select(parameter => AsWritten(parameter.Type, parameter.RefKind is RefKind.Ref or RefKind.Out))));

        // Passing by reference makes a different signature. Generated code calls the line by its short name.
        string AsWritten(ITypeSymbol type, bool isByReference) => (isByReference ? "ref " : "")
            + (SymbolEqualityComparer.Default.Equals(type, line) ? scope.Line.Name : type.FullName().Replace($"<{line.FullName()}>", $"<{scope.Line.Name}>"));
    }
}
