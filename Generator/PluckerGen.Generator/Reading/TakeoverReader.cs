using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds the generated overloads that would take a call away from another method, or make it ambiguous.</summary>
internal sealed class TakeoverReader(Candidate candidate)
{
    private readonly Compilation compilation = candidate.Compilation;
    private readonly INamedTypeSymbol line = candidate.Type;

    public IEnumerable<YieldingOverload> Read(Precision precision)
    {
        Extension[] extensions = [.. ExtensionMethods.Of(candidate)];
        return YieldingOverload.AllOf(candidate, precision).Where(ours =>
            line.GetMembers(ours.Name).OfType<IMethodSymbol>().Any(own => SharesACall(ours, own, [.. own.Parameters]) && !IsAlwaysPreferred(own, ours))
            || extensions.Any(other => other.Method.Name == ours.Name && other.IsStatic == ours.IsStatic && SharesACall(ours, other.Method, other.Parameters))
            || ReplacesADefaultImplementation(ours)
            || (ours.IsStatic && (HidesAnOuterName(ours.Name) || StaticImports.HaveANamesake(candidate, ours.Name))));
    }

    private static bool Mentions(ITypeSymbol type, ITypeParameterSymbol wanted) => type switch
    {
        IArrayTypeSymbol array => Mentions(array.ElementType, wanted),
        INamedTypeSymbol named => named.AndContainers().SelectMany(part => part.TypeArguments).Any(argument => Mentions(argument, wanted)),
        _ => SymbolEqualityComparer.Default.Equals(type, wanted),
    };

    private static bool SharesACall(YieldingOverload ours, IMethodSymbol method, IParameterSymbol[] theirs)
    {
        // A call that must give type arguments cannot mean ours.
        if (!method.TypeParameters.All(inferred => method.Parameters.Any(parameter => Mentions(parameter.Type, inferred))))
        {
            return false;
        }

        IParameterSymbol? Named(OurParameter our) => theirs.FirstOrDefault(their => their.Name == our.Name);
        IParameterSymbol? At(int index) => theirs.ElementAtOrDefault(index) ?? theirs.LastOrDefault(last => last.IsParams);

        // A call gives some arguments by position, and the rest by name.
        return Enumerable.Range(0, ours.Parameters.Length + 1)
            .Select(positional => ours.Parameters.Select((our, i) => i < positional ? At(i) : Named(our)).ToArray())
            .Any(given => theirs.Except(given).All(omitted => omitted is { IsOptional: true } or { IsParams: true })
                && given.Zip(ours.Parameters, SharesAnArgument).All(shares => shares));
    }

    // Types tell nothing, since "default", "new()" and "out var" fit any.
    private static bool SharesAnArgument(IParameterSymbol? their, OurParameter our) =>
        their is { RefKind: not RefKind.Ref } && (their.RefKind == RefKind.Out) == our.IsOut;

    /// <summary>Whether the method takes narrower numbers than ours, and so wins every call that it can take.</summary>
    private bool IsAlwaysPreferred(IMethodSymbol own, YieldingOverload ours) => own.Parameters.Length == ours.Parameters.Length
        && own.Parameters.Zip(ours.Parameters, (their, our) => compilation.ClassifyCommonConversion(their.Type, our.Type)).ToArray() is var conversions
        && conversions.All(conversion => conversion is { IsIdentity: true } or { IsImplicit: true, IsNumeric: true })
        && !conversions.All(conversion => conversion.IsIdentity);

    // A public method with the same signature would become the interface's implementation.
    private bool ReplacesADefaultImplementation(YieldingOverload ours) => line.AllInterfaces.SelectMany(type => type.GetMembers(ours.Name)).OfType<IMethodSymbol>().Any(method =>
        method is { IsGenericMethod: false } && (method.IsVirtual || method.IsAbstract) && method.IsStatic == ours.IsStatic
        && method.Parameters.Select(parameter => parameter.Type).SequenceEqual(ours.Parameters.Select(parameter => parameter.Type), SymbolEqualityComparer.Default)
        && line.FindImplementationForInterfaceMember(method)?.ContainingType.TypeKind == TypeKind.Interface);

    /// <summary>Whether code inside the struct uses the name for something outside it, such as a containing class's method.</summary>
    private bool HidesAnOuterName(string name) => line.Declarations()
        .SelectMany(part => part.DescendantNodes().OfType<IdentifierNameSyntax>())
        .Where(use => use.Identifier.ValueText == name && (use.Parent as MemberAccessExpressionSyntax)?.Name != use)
        .SelectMany(use => compilation.GetSemanticModel(use.SyntaxTree).LookupSymbols(use.SpanStart, name: name))
        .Any(found => found.ContainingType?.AndContainers().Contains(line, SymbolEqualityComparer.Default) != true);
}
