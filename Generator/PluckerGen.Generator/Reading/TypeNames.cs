using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Reading;

/// <summary>Spells the user's types for generated code, and collects the extern aliases that this takes.</summary>
internal sealed class TypeNames(Compilation compilation)
{
    private const string Global = "global";

    private readonly SortedSet<string> aliases = new(StringComparer.Ordinal);

    public IEnumerable<string> ExternAliases => aliases;

    public string Of(ITypeSymbol type)
    {
        SymbolDisplayPart[] parts = [.. type.ToDisplayParts(SymbolDisplayFormat.FullyQualifiedFormat)];
        return string.Concat(parts.Select((part, index) => part.Kind == SymbolDisplayPartKind.Keyword && part.ToString() == Global
            ? Root(parts.Skip(index).Select(next => next.Symbol).OfType<INamedTypeSymbol>().First())
            : part.ToString()));
    }

    /// <summary>The alias through which the type's assembly is reached.</summary>
    public string Root(INamedTypeSymbol type)
    {
        if (type.ContainingAssembly is null
            || compilation.GetMetadataReference(type.ContainingAssembly)?.Properties.Aliases is not [string alias, ..] all || all.Contains(Global))
        {
            return Global;
        }

        aliases.Add(alias);
        return alias;
    }
}
