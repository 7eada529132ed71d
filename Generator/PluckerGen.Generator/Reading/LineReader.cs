using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Formulas;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>A struct's model, or the errors that stand in its way.</summary>
internal sealed record LineReading(LineModel? Model, IReadOnlyList<Diagnostic> Errors);

/// <summary>Turns a struct's symbol into its model.</summary>
internal static class LineReader
{
    private static readonly LineReading Nothing = new(null, []);

    public static LineReading Read(INamedTypeSymbol type, SyntaxNode declaration, Compilation compilation)
    {
        if (type.Attribute(Attributes.Plucker) is not { } attribute || UnfinishedCode.CannotBeNamed(type))
        {
            return Nothing;
        }

        // The compiler reports an attribute that is repeated on another part. Writing the same files twice would discard all output.
        var subject = new Subject(type, attribute, compilation);
        if (subject.Declaration != declaration)
        {
            return Nothing;
        }

        DeclarationReader.Check(subject);
        if (!Enum.IsDefined(typeof(Method), subject.StatedMethod))
        {
            subject.Report(Rules.UnknownMethod, subject.MethodLocation, subject.StatedMethod);
        }

        LineModel? model = subject.Errors.Count == 0 && Halves.Find(subject) is { } halves ? Model(subject, halves) : null;
        return new LineReading(subject.Errors.Count == 0 ? model : null, subject.Errors);
    }

    private static LineModel? Model(Subject subject, Halves halves)
    {
        StoredMember[] state = StoredMember.AllOf(subject.Type);
        (EquatableArray<Member> members, Constructor? constructor) = AccessReader.Read(subject, halves, state);
        ISymbol[] named = [.. NamedSymbols(subject, halves, state, constructor)];
        if (named.Any(UnfinishedCode.IsDeclaredTwice))
        {
            return null;
        }

        TypeScope scope = DeclarationReader.Scope(subject);
        return new LineModel(
            scope,
            (Method)subject.StatedMethod,
            halves.Precision,
            members,
            HasOtherState: state.Length > members.Count,
            constructor,
            ClashReader.Read(subject.Type, scope),
            SuppressionReader.Read(subject, named),
            HasMathF: subject.CoreLibrary?.GetTypeByMetadataName("System.MathF") is { DeclaredAccessibility: Accessibility.Public });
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
