using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Reading;

/// <summary>Spots missing and repeated names. The compiler reports them, and generated code would only echo its errors.</summary>
internal static class UnfinishedCode
{
    public static bool CannotBeNamed(INamedTypeSymbol line) => line.AndContainers().Any(IsUnclear) || IsUnnamed(line.ContainingNamespace);

    public static bool IsDeclaredTwice(ISymbol member) =>
        member is IFieldSymbol or IPropertySymbol && member.Locations is [{ IsInSource: true }, ..] && member.ContainingType.GetMembers(member.Name).Length > 1;

    private static bool IsUnclear(INamedTypeSymbol type) =>
        type.Name.Length == 0
        || type.TypeParameters.Select(parameter => parameter.Name).Where(name => name.Length > 0).Distinct().Count() < type.Arity
        || ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetTypeMembers(type.Name, type.Arity).Count(namesake => !namesake.HasModifier("file")) > 1;

    private static bool IsUnnamed(INamespaceSymbol scope) => !scope.IsGlobalNamespace && (scope.Name.Length == 0 || IsUnnamed(scope.ContainingNamespace));
}
