using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace PluckerGen.Generator.Reading;

/// <summary>Recognises calls to generated methods, in this project or in a referenced one.</summary>
internal static class GeneratedCalls
{
    public static bool ReturnsNewLine(this IInvocationOperation call) =>
        call.TargetMethod is { ContainingType.IsValueType: true } method
        && SymbolEqualityComparer.Default.Equals(method.ReturnType, method.ContainingType)
        && method.IsGenerated();

    public static bool IsGenerated(this ISymbol member) =>
        member.GetAttributes().Any(attribute => attribute is { AttributeClass.Name: "GeneratedCodeAttribute", ConstructorArguments: [{ Value: "PluckerGen" }, ..] });

    /// <summary>What an expression comes to when none of its <c>?.</c> meets a null.</summary>
    public static IOperation WhenNotNull(this IOperation expression) => expression is IConditionalAccessOperation access ? access.WhenNotNull.WhenNotNull() : expression;
}
