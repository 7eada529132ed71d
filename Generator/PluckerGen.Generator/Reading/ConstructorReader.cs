using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>Plans the private constructor that sets get-only properties.</summary>
internal static class ConstructorReader
{
    /// <param name="subject">The struct.</param>
    /// <param name="state">All that it stores.</param>
    /// <param name="properties">The names of the properties that the constructor sets.</param>
    public static Constructor Read(Subject subject, StoredMember[] state, string[] properties)
    {
        INamedTypeSymbol line = subject.Type;

        // Chaining to an implicit this() skips the user's initialisers. Chaining to an explicit one would run its body too.
        IEnumerable<ChainedArgument>? arguments =
            line.PrimaryConstructor() is { } primary ? primary.Parameters.Select(parameter => Argument(subject, state, parameter, properties[0]))
            : line.InstanceConstructors.Any(constructor => constructor is { IsImplicitlyDeclared: true, Parameters: [] }) ? []
            : null;

        int padding = 0;
        while (line.InstanceConstructors.Any(constructor => constructor.Parameters.Length == 1 + properties.Length + padding
            && SymbolEqualityComparer.Default.Equals(constructor.Parameters[0].Type, line)))
        {
            padding++;
        }

        return new Constructor(arguments?.ToEquatableArray(), state.Any(member => Declaration(member)?.Modifier("required") is not null), padding);
    }

    /// <summary>The user's initialisers run again and may check their input, so they get a value that passed before.</summary>
    private static ChainedArgument Argument(Subject subject, StoredMember[] state, IParameterSymbol parameter, string property)
    {
        StoredMember[] users = [.. state.Where(member => IsInitialisedFrom(member, parameter))];
        StoredMember? holder = users.OrderByDescending(member => SameWord(member.Name, parameter.Name))
            .FirstOrDefault(member => member.IsPlain && SymbolEqualityComparer.Default.Equals(member.Type, parameter.Type));

        bool defaultIsSafe = users.Length == 0 || parameter.Type is { IsUnmanagedType: true, IsRefLikeType: false };
        if ((holder is null && !defaultIsSafe) || parameter.RefKind is not (RefKind.None or RefKind.In) || parameter.Type is IPointerTypeSymbol or IFunctionPointerTypeSymbol)
        {
            subject.Report(Rules.UnknownArgument, parameter.Locations[0], parameter.Name, property);
        }

        return new ChainedArgument(parameter.Type.FullName(), holder?.Symbol.EscapedName());
    }

    private static bool IsInitialisedFrom(StoredMember member, IParameterSymbol parameter) => member.Symbol.Declarations().Any(declaration => declaration switch
    {
        ParameterSyntax => member.Symbol is IPropertySymbol && member.Name == parameter.Name,
        PropertyDeclarationSyntax property => Mentions(property.Initializer, parameter.Name),
        VariableDeclaratorSyntax field => Mentions(field.Initializer, parameter.Name),
        _ => false,
    });

    private static bool Mentions(SyntaxNode? initialiser, string name) =>
        initialiser?.DescendantNodes().OfType<IdentifierNameSyntax>().Any(identifier => identifier.Identifier.ValueText == name) == true;

    private static bool SameWord(string first, string second) => string.Equals(first.TrimStart('_'), second.TrimStart('_'), StringComparison.OrdinalIgnoreCase);

    private static MemberDeclarationSyntax? Declaration(StoredMember member) =>
        member.Symbol.Declarations().FirstOrDefault()?.FirstAncestorOrSelf<MemberDeclarationSyntax>();
}
