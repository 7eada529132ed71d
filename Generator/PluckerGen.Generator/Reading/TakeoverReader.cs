using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PluckerGen.Generator.Model.Members;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds the generated members that would take a call away from another method, or make it ambiguous.</summary>
internal sealed class TakeoverReader(Candidate candidate, Signatures signatures)
{
    private readonly INamedTypeSymbol line = candidate.Type;
    private readonly ILookup<string, Extension> extensions = ExtensionMembers.InSight(candidate).ToLookup(found => found.Member.Name);

    /// <summary>Whether something outside the struct has the name, whatever its parameters.</summary>
    public bool IsNameInSight(string name) => extensions[name].Any(other => other.Extends(line) || Mentions(other.Receiver, line))
        || DefaultImplementations(name).Any()
        || HidesAnOuterName(name)
        || StaticImports.HaveANamesake(candidate, name)
        || StaticImports.BringIntoTheStruct(candidate, name);

    public bool WouldTakeACall(GeneratedMember ours) =>
        line.GetMembers(ours.Name).OfType<IMethodSymbol>().Any(own => SharesACall(ours, own, [.. own.Parameters]) && !AlwaysWins(own, ours))
        || extensions[ours.Name].Any(other => other.Extends(line) && SharesACall(ours, other))
        || DefaultImplementations(ours.Name).OfType<IMethodSymbol>().Any(method => WouldImplement(ours, method))
        || (ours.IsStatic && (HidesAnOuterName(ours.Name) || StaticImports.HaveANamesake(candidate, ours.Name)));

    private static bool Mentions(ITypeSymbol type, ITypeSymbol wanted) =>
        SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, wanted.OriginalDefinition) || type switch
        {
            IArrayTypeSymbol array => Mentions(array.ElementType, wanted),
            INamedTypeSymbol named => named.AndContainers().SelectMany(part => part.TypeArguments).Any(inner => Mentions(inner, wanted)),
            _ => false,
        };

    private static bool SharesACall(GeneratedMember ours, Extension other) => other.IsStatic == ours.IsStatic
        && other.Member is IMethodSymbol method && SharesACall(ours, method, [.. method.Parameters.Skip(method.IsExtensionMethod ? 1 : 0)]);

    private static bool SharesACall(GeneratedMember ours, IMethodSymbol method, IParameterSymbol[] theirs)
    {
        // A call that must give type arguments cannot mean ours.
        if (!method.TypeParameters.All(inferred => method.Parameters.Any(parameter => Mentions(parameter.Type, inferred))))
        {
            return false;
        }

        IParameterSymbol? Named(Parameter our) => theirs.FirstOrDefault(their => their.Name == our.Name);
        IParameterSymbol? At(int index) => theirs.ElementAtOrDefault(index) ?? theirs.LastOrDefault(last => last.IsParams);

        // A call gives some arguments by position, and the rest by name.
        return Enumerable.Range(0, ours.Parameters.Count + 1)
            .Select(positional => ours.Parameters.Select((our, i) => i < positional ? At(i) : Named(our)).ToArray())
            .Any(given => theirs.Except(given).All(omitted => omitted is { IsOptional: true } or { IsParams: true })
                && given.Zip(ours.Parameters, SharesAnArgument).All(shares => shares));
    }

    // Types tell nothing, since "default", "new()" and "out var" fit any.
    private static bool SharesAnArgument(IParameterSymbol? their, Parameter our) =>
        their is { RefKind: not RefKind.Ref } && (their.RefKind == RefKind.Out) == our.IsOut;

    /// <summary>Whether the method takes narrower numbers than ours, and so wins every call that it can take.</summary>
    private bool AlwaysWins(IMethodSymbol own, GeneratedMember ours) => !HaveSameTypes(ours, own)
        && AllTypes(ours, own, (our, their) => signatures.AreSame(our, their) || signatures.IsNarrowerNumber(our, their));

    // A public method with the same signature would become the interface's implementation.
    private bool WouldImplement(GeneratedMember ours, IMethodSymbol method) =>
        !method.IsGenericMethod && method.IsStatic == ours.IsStatic && HaveSameTypes(ours, method);

    private bool HaveSameTypes(GeneratedMember ours, IMethodSymbol theirs) => AllTypes(ours, theirs, signatures.AreSame);

    private static bool AllTypes(GeneratedMember ours, IMethodSymbol theirs, Func<MemberType, ITypeSymbol, bool> test) =>
        ours.Parameters.Count == theirs.Parameters.Length
        && ours.Parameters.Zip(theirs.Parameters, (our, their) => test(our.Type, their.Type)).All(passes => passes);

    private IEnumerable<ISymbol> DefaultImplementations(string name) => line.AllInterfaces.SelectMany(type => type.GetMembers(name))
        .Where(member => member.IsVirtual || member.IsAbstract)
        .Where(member => line.FindImplementationForInterfaceMember(member)?.ContainingType.TypeKind == TypeKind.Interface);

    /// <summary>Whether code inside the struct uses the name for something outside it, such as a containing class's method.</summary>
    private bool HidesAnOuterName(string name) => line.Declarations()
        .SelectMany(part => part.DescendantNodes().OfType<SimpleNameSyntax>())
        .Where(use => use.Identifier.ValueText == name && (use.Parent as MemberAccessExpressionSyntax)?.Name != use)
        .SelectMany(use => candidate.Compilation.GetSemanticModel(use.SyntaxTree).LookupSymbols(use.SpanStart, name: name))
        .Any(found => found.ContainingType?.AndContainers().Contains(line, SymbolEqualityComparer.Default) != true);
}
