using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PluckerGen.Generator.Reading;

/// <summary>The type being read, its <c>[Plucker]</c> attribute, and the errors found so far.</summary>
internal sealed class Candidate(INamedTypeSymbol type, AttributeData attribute, Compilation compilation, CancellationToken cancellation)
{
    private readonly List<Diagnostic> errors = [];

    public INamedTypeSymbol Type => type;

    public Compilation Compilation => compilation;

    public CancellationToken Cancellation => cancellation;

    public TypeNames TypeNames { get; } = new(compilation);

    /// <summary>The library that defines <c>object</c>, which tells what the target framework can do.</summary>
    public IAssemblySymbol? CoreLibrary => compilation.ObjectType.ContainingAssembly;

    // .NET 8 brought the attribute, and .NET 9 its support for generic types.
    public bool HasUnsafeAccessor => CoreLibrary?.Identity.Version.Major >= (type.IsGenericType ? 9 : 8);

    public IReadOnlyList<Diagnostic> Errors => errors;

    /// <summary>If marks are missing, the members that seem to be meant as the halves.</summary>
    public Halves? Guess { get; set; }

    public LanguageVersion Language => ((CSharpCompilation)compilation).LanguageVersion;

    /// <summary>Null if none is stated, or if it is still being typed.</summary>
    public int? StatedDimension => attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: int dimension }] ? dimension : null;

    public int StatedMethod =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == "Method").Value is { Kind: TypedConstantKind.Enum, Value: int method } ? method : 0;

    public bool WantsGeometry => attribute.NamedArguments.FirstOrDefault(argument => argument.Key == "Geometry").Value is { Kind: TypedConstantKind.Primitive, Value: true };

    public string LibraryAlias => TypeNames.Root(attribute.AttributeClass!);

    public Location AttributeLocation => attribute.Location();

    public Location DimensionLocation => ArgumentLocation(argument => argument.NameEquals is null);

    public Location MethodLocation => ArgumentLocation(argument => argument.NameEquals?.Name.Identifier.ValueText == "Method");

    public Location GeometryLocation => ArgumentLocation(argument => argument.NameEquals?.Name.Identifier.ValueText == "Geometry");

    /// <summary>The type's name, in the part that has the attribute.</summary>
    public Location NameLocation => Declaration?.Identifier.GetLocation() ?? type.Locations[0];

    /// <summary>The part that has the attribute.</summary>
    public TypeDeclarationSyntax? Declaration => Syntax?.FirstAncestorOrSelf<TypeDeclarationSyntax>();

    private AttributeSyntax? Syntax => attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) as AttributeSyntax;

    public bool CanAccess(ISymbol symbol) => compilation.IsSymbolAccessibleWithin(symbol, type);

    public bool Declares(ISymbol symbol) => SymbolEqualityComparer.Default.Equals(symbol.ContainingAssembly, compilation.Assembly);

    /// <summary>Whether another generator may add fields to a type, which we would not see.</summary>
    public bool MayGainFields(ITypeSymbol other) => Declares(other) && other.HasModifier("partial");

    public void Report(DiagnosticDescriptor rule, Location location, params object[] arguments) => ReportFixable(rule, location, [], arguments);

    public void ReportFixable(DiagnosticDescriptor rule, Location location, (string Key, object Value)[] hints, params object[] arguments) =>
        errors.Add(Diagnostic.Create(
            rule, location, hints.ToImmutableDictionary(hint => hint.Key, hint => Text(hint.Value)), [.. arguments.Select(Text)]));

    // A symbol in a diagnostic would keep its whole compilation alive.
    private static string? Text(object value) => value is ISymbol symbol
        ? symbol.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)
        : Convert.ToString(value, CultureInfo.InvariantCulture);

    private Location ArgumentLocation(Func<AttributeArgumentSyntax, bool> isWanted) =>
        Syntax?.ArgumentList?.Arguments.FirstOrDefault(isWanted)?.GetLocation() ?? AttributeLocation;
}
