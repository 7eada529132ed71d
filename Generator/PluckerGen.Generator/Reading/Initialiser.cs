using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace PluckerGen.Generator.Reading;

/// <summary>The value that a member starts with. Every constructor runs it, ours included.</summary>
internal sealed class Initialiser(StoredMember member, IOperation? value)
{
    public StoredMember Member => member;

    /// <summary>Whether it does more than store a parameter or a constant.</summary>
    public bool HasLogic => value is not (null or IParameterReferenceOperation or { ConstantValue.HasValue: true });

    /// <summary>Whether it might throw for some values of its parameters.</summary>
    public bool MayReject => value.DescendantsAndSelf().Any(step => step switch
    {
        IInvocationOperation call => !IsArithmetic(call.TargetMethod.ContainingType),
        IObjectCreationOperation creation => !IsArithmetic(creation.Type),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder } quotient => !IsArithmetic(quotient.Type),
        _ => step is IThrowOperation or IArrayElementReferenceOperation,
    });

    /// <summary>The names of the primary constructor's parameters that it reads.</summary>
    public IEnumerable<string> Parameters => value is null
        ? [member.Name]
        : value.DescendantsAndSelf().OfType<IParameterReferenceOperation>().Select(reference => reference.Parameter.Name).Distinct();

    public static Initialiser[] AllOf(Candidate candidate, StoredMember[] state) =>
    [
        .. state.SelectMany(member => Declarations(member.Symbol).Select(declaration => declaration switch
        {
            // A record's parameter initialises its own property.
            ParameterSyntax when member.Symbol is IPropertySymbol => new Initialiser(member, null),
            PropertyDeclarationSyntax { Initializer: { } clause } => Read(candidate, member, clause),
            VariableDeclaratorSyntax { Initializer: { } clause } => Read(candidate, member, clause),
            _ => null,
        })).OfType<Initialiser>(),
    ];

    // Either part of a partial property may have the initialiser, and our Roslyn has no link from one to the other.
    private static IEnumerable<SyntaxNode> Declarations(ISymbol member) => member is IPropertySymbol && member.HasModifier("partial")
        ? member.ContainingType.Declarations().SelectMany(part => part.ChildNodes()).OfType<PropertyDeclarationSyntax>().Where(property => property.Identifier.ValueText == member.Name)
        : member.Declarations();

    private static Initialiser? Read(Candidate candidate, StoredMember member, EqualsValueClauseSyntax clause) =>
        candidate.Compilation.GetSemanticModel(clause.SyntaxTree).GetOperation(clause, candidate.Cancellation) is ISymbolInitializerOperation operation
            ? new(member, operation.Value)
            : null;

    private static bool IsArithmetic(ITypeSymbol? type) =>
        type?.ToDisplayString() is "float" or "double" or "System.Math" or "System.MathF" || type?.ContainingNamespace?.ToDisplayString() == "System.Numerics";
}
