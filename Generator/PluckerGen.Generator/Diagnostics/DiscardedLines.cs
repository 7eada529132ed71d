using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using PluckerGen.Generator.Reading;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>Warns of a call whose only effect, a new line, is dropped.</summary>
internal static class DiscardedLines
{
    /// <summary>The body of a void lambda or member counts as a statement too.</summary>
    public static void Check(OperationAnalysisContext context)
    {
        context.CancellationToken.ThrowIfCancellationRequested();
        var statement = (IExpressionStatementOperation)context.Operation;
        if (statement.Operation.WhenNotNull() is IInvocationOperation call && call.ReturnsNewLine()
            && !call.Arguments.Any(ReceivesAResult) && !IsExpectedToThrow(statement))
        {
            context.Report(Rules.DiscardedLine, statement.Operation.Syntax.GetLocation(), call.TargetMethod.Name);
        }
    }

    private static bool ReceivesAResult(IArgumentOperation argument) => argument.Parameter switch
    {
        { RefKind: RefKind.Out } => argument.Value is not IDiscardOperation,
        { Type.Name: "Span" } => !IsEmpty(argument.Value),
        _ => false,
    };

    // Collection expressions are newer than our Roslyn.
    private static bool IsEmpty(IOperation span) => span is IConversionOperation conversion
        ? IsEmpty(conversion.Operand)
        : span is IDefaultValueOperation or ILiteralOperation or IPropertyReferenceOperation { Property: { IsStatic: true, Name: "Empty" } }
            || span.Syntax.ToString() == "[]";

    /// <summary>Whether the statement ends a lambda that is given to an assertion such as <c>Assert.Throws</c>.</summary>
    private static bool IsExpectedToThrow(IExpressionStatementOperation statement) =>
        statement.Parent is IBlockOperation { Parent: IAnonymousFunctionOperation lambda } body
        && lambda.Parent?.Parent is IArgumentOperation { Parent: IInvocationOperation taker }
        && body.Operations.LastOrDefault(step => step is not IReturnOperation) == statement
        && taker.TargetMethod.Name.Contains("Throw");
}
