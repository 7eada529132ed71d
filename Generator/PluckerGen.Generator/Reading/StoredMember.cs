using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Reading;

/// <summary>One piece of a struct's state.</summary>
/// <param name="Symbol">What the user declared: a field, a property, an event or a captured parameter.</param>
/// <param name="Field">The field that holds it. Roslyn shows none for an event.</param>
/// <param name="Type">Its type.</param>
internal sealed record StoredMember(ISymbol Symbol, IFieldSymbol? Field, ITypeSymbol Type)
{
    public string Name => Symbol.Name;

    public Location Location { get; init; } = Symbol.Locations.FirstOrDefault() ?? Location.None;

    /// <summary>Its type, or that of its elements if it is a fixed buffer.</summary>
    public ITypeSymbol ElementType => this is { Field.IsFixedSizeBuffer: true, Type: IPointerTypeSymbol pointer } ? pointer.PointedAtType : Type;

    /// <summary>Null unless <see cref="ElementType"/> is a scalar.</summary>
    public Precision? Precision => ElementType.SpecialType switch
    {
        SpecialType.System_Single => Precision.Single,
        SpecialType.System_Double => Precision.Double,
        _ => null,
    };

    /// <summary>The file that decides its place in the order. A redeclared record parameter keeps the parameter's place.</summary>
    public SyntaxTree? File => (Position(Symbol.ContainingType, Name)?.Locations.FirstOrDefault() ?? Location).SourceTree;

    /// <summary>Whether naming the member reads and writes its storage, and does nothing else.</summary>
    public bool IsPlain => Symbol.CanBeReferencedByName && Symbol switch
    {
        IPropertySymbol property => property.GetMethod is not null && (Location.IsInSource ? property.Declarations().All(HasNoAccessorLogic) : HasGeneratedAccessors(property)),
        _ => Symbol is IFieldSymbol,
    };

    /// <summary>The state of a struct, in declaration order: a record's parameters, then each file's members.</summary>
    public static StoredMember[] AllOf(INamedTypeSymbol type)
    {
        IEnumerable<IFieldSymbol> fields = type.IsTupleType
            ? type.TupleElements.Select(element => element.CorrespondingTupleField ?? element)
            : type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic);
        IEnumerable<StoredMember> events = type.GetMembers().OfType<IEventSymbol>()
            .Where(@event => @event is { IsStatic: false, AddMethod.IsImplicitlyDeclared: true, IsExtern: false } && !@event.HasModifier("partial"))
            .Select(@event => new StoredMember(@event, null, @event.Type));

        IEnumerable<StoredMember> all = fields.Select(field => new StoredMember(Owner(field), field, field.Type)).Concat(events);
        IEnumerable<StoredMember> declared = all.GroupBy(member => member.Location.SourceTree).SelectMany(file => file.OrderBy(member => member.Location.SourceSpan.Start));
        return [.. type.IsTupleType ? all : declared.OrderBy(member => Position(type, member.Name)?.Ordinal ?? int.MaxValue).ThenBy(ComesLastInTheFramework)];
    }

    // Metadata does not say which constructor of a record is primary, but the compiler's Deconstruct mirrors it.
    private static IParameterSymbol? Position(INamedTypeSymbol type, string name)
    {
        IMethodSymbol? positional = type.IsRecord && type.PrimaryConstructor() is { } primary
            ? primary
            : type.GetMembers("Deconstruct").OfType<IMethodSymbol>().FirstOrDefault(IsCompilerGenerated);
        return positional?.Parameters.FirstOrDefault(parameter => parameter.Name == name);
    }

    // The reference assemblies of .NET Standard sort fields by name, which puts W before X, and a plane's D before its normal.
    private static bool ComesLastInTheFramework(StoredMember member) =>
        member.Name is "W" or "D" && member.Symbol.ContainingNamespace.ToDisplayString() == "System.Numerics";

    private static bool HasGeneratedAccessors(IPropertySymbol property) => new[] { property.GetMethod, property.SetMethod }.OfType<IMethodSymbol>().All(IsCompilerGenerated);

    private static bool IsCompilerGenerated(IMethodSymbol method) => method.Attribute(Attributes.CompilerGenerated) is not null;

    // A backing field is "<Name>k__BackingField" and a captured parameter "<name>P". Metadata keeps no other link to the owner.
    private static ISymbol Owner(IFieldSymbol field)
    {
        if (field.AssociatedSymbol is IPropertySymbol property)
        {
            return property;
        }

        string[] parts = field.Name.Split('<', '>');
        ISymbol? owner = parts switch
        {
            ["", string name, "k__BackingField"] => field.ContainingType.GetMembers(name).OfType<IPropertySymbol>().FirstOrDefault(),
            ["", string name, "P"] => field.ContainingType.PrimaryConstructor()?.Parameters.FirstOrDefault(parameter => parameter.Name == name),
            _ => null,
        };
        return owner ?? field;
    }

    // A partial property with storage has its logic in the other part.
    private static bool HasNoAccessorLogic(SyntaxNode declaration) => declaration is not PropertyDeclarationSyntax property
        || (property.Modifier("partial") is null && property.AccessorList?.Accessors.All(accessor => accessor is { Body: null, ExpressionBody: null }) == true);
}
