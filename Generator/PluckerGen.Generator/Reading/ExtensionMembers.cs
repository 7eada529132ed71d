using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Model.Members;

namespace PluckerGen.Generator.Reading;

/// <summary>An extension method in either of C#'s forms, or an extension property.</summary>
/// <param name="Member">The method or property.</param>
/// <param name="Receiver">The type that it extends.</param>
/// <param name="IsStatic">Whether it is called on the type, and not on a value.</param>
internal sealed record Extension(ISymbol Member, ITypeSymbol Receiver, bool IsStatic)
{
    public bool Extends(INamedTypeSymbol line) => Fits(line, Receiver);

    private static bool Fits(INamedTypeSymbol line, ITypeSymbol receiver) => receiver is ITypeParameterSymbol any
        ? !any.HasReferenceTypeConstraint && any.ConstraintTypes.All(bound => bound is ITypeParameterSymbol || Fits(line, bound))
        : receiver.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType
            || line.AllInterfaces.Prepend(line)
                .Any(type => SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, receiver.OriginalDefinition));
}

/// <summary>Finds the extension members, in the project and its references, that share a name with a generated member.</summary>
internal static class ExtensionMembers
{
    // Extension blocks are newer than our Roslyn.
    private static readonly PropertyInfo? BlockReceiver = typeof(INamedTypeSymbol).GetProperty("ExtensionParameter");

    private static readonly HashSet<string> Names = [.. MemberTable.All.Select(member => member.Name)];

    // A referenced assembly keeps its symbol from one edit to the next, so it is searched once.
    private static readonly ConditionalWeakTable<IAssemblySymbol, Extension[]> Found = new();

    public static IEnumerable<Extension> InSight(Candidate candidate)
    {
        IAssemblySymbol own = candidate.Compilation.Assembly;
        IEnumerable<Extension> referenced = candidate.Compilation.SourceModule.ReferencedAssemblySymbols
            .Where(assembly => !IsFramework(assembly) && assembly.MightContainExtensionMethods)
            .SelectMany(In)
            .Where(extension => candidate.Compilation.IsSymbolAccessibleWithin(extension.Member, own));
        return In(own).Concat(referenced);

        Extension[] In(IAssemblySymbol assembly) => Found.GetValue(assembly, key => [.. Within(key.GlobalNamespace, candidate.Cancellation)]);
    }

    private static bool IsFramework(IAssemblySymbol assembly) => assembly.Name.Split('.')[0] is "System" or "mscorlib" or "netstandard";

    private static IEnumerable<Extension> Within(INamespaceSymbol scope, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return scope.GetTypeMembers().Where(type => type.IsStatic).SelectMany(DeclaredBy)
            .Concat(scope.GetNamespaceMembers().SelectMany(inner => Within(inner, cancellation)));
    }

    private static IEnumerable<Extension> DeclaredBy(INamedTypeSymbol container) =>
    [
        .. from method in Namesakes(container).OfType<IMethodSymbol>()
           where method is { IsExtensionMethod: true, Parameters.IsEmpty: false }
           select new Extension(method, method.Parameters[0].Type, IsStatic: false),
        .. from block in container.GetTypeMembers()
           let receiver = BlockReceiver?.GetValue(block) as IParameterSymbol
           where receiver is not null
           from member in Namesakes(block)
           select new Extension(member, receiver.Type, member.IsStatic),
    ];

    private static IEnumerable<ISymbol> Namesakes(INamedTypeSymbol type) =>
        type.MemberNames.Where(Names.Contains).Distinct().SelectMany(name => type.GetMembers(name));
}
