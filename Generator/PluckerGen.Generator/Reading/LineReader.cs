using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Formulas;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>A struct's model, or the errors that stand in its way.</summary>
internal sealed record LineReading(LineModel? Model, IReadOnlyList<Diagnostic> Errors);

/// <summary>Turns a struct's symbol into its model.</summary>
internal static class LineReader
{
    public static LineReading Read(INamedTypeSymbol type, AttributeData attribute, Compilation compilation)
    {
        // The compiler reports a repeated attribute. Writing the same files twice would discard all output.
        if (type.Attribute(Attributes.Plucker)?.Location() != attribute.Location())
        {
            return new LineReading(null, []);
        }

        var subject = new Subject(type, attribute, compilation);
        DeclarationReader.Check(subject);
        if (!Enum.IsDefined(typeof(Method), subject.StatedMethod))
        {
            subject.Report(Rules.UnknownMethod, subject.MethodLocation, subject.StatedMethod);
        }

        LineModel? model = subject.Errors.Count == 0 && Halves.Find(subject) is { } halves ? Model(subject, halves) : null;
        return new LineReading(subject.Errors.Count == 0 ? model : null, subject.Errors);
    }

    private static LineModel Model(Subject subject, Halves halves)
    {
        StoredMember[] state = StoredMember.AllOf(subject.Type);
        EquatableArray<Member> members = Members(subject, halves);
        string[] setByConstructor = [.. members.Where(member => member.Access == Access.Constructor).Select(member => member.Name!)];
        Constructor? constructor = setByConstructor.Length > 0 ? ConstructorReader.Read(subject, state, setByConstructor) : null;
        TypeScope scope = DeclarationReader.Scope(subject.Type);

        return new LineModel(
            scope,
            (Method)subject.StatedMethod,
            halves.Precision,
            members,
            HasOtherState: state.Length > members.Count,
            constructor,
            ClashReader.Read(subject.Type, scope),
            SuppressionReader.Read(subject.Type, NamedSymbols(subject, halves, state, constructor)),
            HasMathF: subject.Compilation.ObjectType.ContainingAssembly?.GetTypeByMetadataName("System.MathF") is { DeclaredAccessibility: Accessibility.Public });
    }

    private static EquatableArray<Member> Members(Subject subject, Halves halves)
    {
        // A struct can be copied by 'with' from C# 10 on. Once there is a constructor, it sets the init properties too.
        bool useWith = subject.Language >= LanguageVersion.CSharp10 && !halves.All.Any(member => member.Stored.Symbol is IPropertySymbol { SetMethod: null });
        bool isInlineArray = subject.Type.Attribute(Attributes.InlineArray) is not null;

        return halves.All.Select(member => new Member(
            isInlineArray ? null : member.Stored.Symbol.EscapedName(),
            member.Stored.Symbol switch
            {
                _ when isInlineArray => Access.Field,
                IFieldSymbol field => field.IsReadOnly ? Access.ReadonlyField : Access.Field,
                IPropertySymbol { SetMethod.IsInitOnly: false } => Access.Setter,
                _ => useWith ? Access.With : Access.Constructor,
            },
            member.Storage)).ToEquatableArray();
    }

    /// <summary>Everything of the user's that generated code names.</summary>
    private static IEnumerable<ISymbol> NamedSymbols(Subject subject, Halves halves, StoredMember[] state, Constructor? constructor)
    {
        IEnumerable<StoredMember> components = halves.All.Where(member => member.Storage is VectorStorage)
            .SelectMany(member => StoredMember.AllOf((INamedTypeSymbol)member.Stored.Type));
        IEnumerable<ISymbol> named = halves.All.Select(member => member.Stored).Concat(components).Select(member => member.Symbol);
        return constructor is not null && subject.Type.PrimaryConstructor() is { } primary
            ? [.. named, primary, .. state.Select(member => member.Symbol)]
            : named;
    }
}
