using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PluckerGen.Generator.Reading;

/// <summary>One piece of a struct's state.</summary>
/// <param name="Symbol">What the user declared: a field, a property, an event or a captured parameter.</param>
/// <param name="Field">The field that holds it. Roslyn shows none for an event.</param>
/// <param name="Type">Its type.</param>
internal sealed record StoredMember(ISymbol Symbol, IFieldSymbol? Field, ITypeSymbol Type)
{
    public string Name => Symbol.Name;

    public Location Location => Symbol.Locations.FirstOrDefault() ?? Location.None;

    /// <summary>Whether naming the member reads and writes its storage, and does nothing else.</summary>
    public bool IsPlain => Symbol.CanBeReferencedByName && Symbol switch
    {
        IPropertySymbol property => property.GetMethod is not null && property.Declarations().All(HasNoAccessorLogic),
        _ => Symbol is IFieldSymbol,
    };

    /// <summary>The state of a struct, in declaration order within each file.</summary>
    public static StoredMember[] AllOf(INamedTypeSymbol type)
    {
        IEnumerable<IFieldSymbol> fields = type.IsTupleType
            ? type.TupleElements.Select(element => element.CorrespondingTupleField ?? element)
            : type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic);
        IEnumerable<StoredMember> events = type.GetMembers().OfType<IEventSymbol>()
            .Where(@event => @event is { IsStatic: false, AddMethod.IsImplicitlyDeclared: true })
            .Select(@event => new StoredMember(@event, null, @event.Type));

        IEnumerable<StoredMember> all = fields.Select(field => new StoredMember(Owner(field), field, field.Type)).Concat(events);
        return [.. type.IsTupleType ? all : all.OrderBy(member => member.Location.SourceSpan.Start)];
    }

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
