using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>An extension method, in either of C#'s forms.</summary>
/// <param name="Method">The method.</param>
/// <param name="Receiver">The type that it extends.</param>
/// <param name="IsStatic">Whether it is called on the type, and not on a value.</param>
internal sealed record Extension(IMethodSymbol Method, ITypeSymbol Receiver, bool IsStatic)
{
    /// <summary>Those after the receiver.</summary>
    public IParameterSymbol[] Parameters => [.. Method.Parameters.Skip(Method.IsExtensionMethod ? 1 : 0)];
}

/// <summary>Finds the extension methods of a line that share a name with a generated method.</summary>
internal static class ExtensionMethods
{
    // Extension blocks are newer than our Roslyn.
    private static readonly PropertyInfo? BlockReceiver = typeof(INamedTypeSymbol).GetProperty("ExtensionParameter");

    // A referenced assembly keeps its symbol from one edit to the next, so it is searched once.
    private static readonly ConditionalWeakTable<IAssemblySymbol, Extension[]> Found = new();

    public static IEnumerable<Extension> Of(Candidate candidate)
    {
        IAssemblySymbol own = candidate.Compilation.Assembly;
        IEnumerable<Extension> referenced = candidate.Compilation.SourceModule.ReferencedAssemblySymbols
            .Where(assembly => !IsFramework(assembly) && assembly.MightContainExtensionMethods)
            .SelectMany(In)
            .Where(extension => candidate.Compilation.IsSymbolAccessibleWithin(extension.Method, own));
        return In(own).Concat(referenced).Where(extension => Fits(candidate.Type, extension.Receiver));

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
        .. from method in Namesakes(container)
           where method is { IsExtensionMethod: true, Parameters.IsEmpty: false }
           select new Extension(method, method.Parameters[0].Type, IsStatic: false),
        .. from block in container.GetTypeMembers()
           let receiver = BlockReceiver?.GetValue(block) as IParameterSymbol
           where receiver is not null
           from method in Namesakes(block)
           select new Extension(method, receiver.Type, method.IsStatic),
    ];

    private static IEnumerable<IMethodSymbol> Namesakes(INamedTypeSymbol type) =>
        type.MemberNames.Intersect(FreeNames.Public).SelectMany(name => type.GetMembers(name)).OfType<IMethodSymbol>();

    private static bool Fits(INamedTypeSymbol line, ITypeSymbol receiver) => receiver is ITypeParameterSymbol any
        ? !any.HasReferenceTypeConstraint && any.ConstraintTypes.All(constraint => constraint is ITypeParameterSymbol || Fits(line, constraint))
        : receiver.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType
            || line.AllInterfaces.Prepend(line).Any(type => SymbolEqualityComparer.Default.Equals(type.OriginalDefinition, receiver.OriginalDefinition));
}
