using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using PluckerGen.Generator.Reading;

namespace PluckerGen.CodeFixes;

/// <summary>Assigns a dropped line to the variable that it was made from.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AssignResultFix))]
[Shared]
public sealed class AssignResultFix : LineFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("PLK104");

    internal override string Title => "Assign the result";

    internal override IEnumerable<Edit> Edits(Site site)
    {
        if (site.Node.FirstAncestorOrSelf<ExpressionSyntax>(node => node.Span == site.Diagnostic.Location.SourceSpan) is not { } call
            || Source(site.Model.GetOperation(call, site.Cancellation)) is not { } source
            || IsNeverRead(source, call, site))
        {
            return [];
        }

        SyntaxNode target = source is IInstanceReferenceOperation ? SyntaxFactory.ThisExpression() : source.Syntax;
        var edit = Edit.Insert(call.SyntaxTree, call.SpanStart, $"{target} = ");
        return CanBeRepeated(target) && Compiles(edit, call, site) ? [edit] : [];
    }

    /// <summary>The line at the start of a chain such as <c>line?.Corrected().WithUnitDirection()</c>.</summary>
    private static IOperation? Source(IOperation? expression) => expression switch
    {
        IInvocationOperation call when call.ReturnsNewLine() => Source(call.Instance),
        IConditionalAccessOperation access => Source(access.WhenNotNull) is IConditionalAccessInstanceOperation ? Source(access.Operation) : null,
        _ => expression,
    };

    // In "line => line.Corrected()" an assignment would silence the warning and still do nothing.
    private static bool IsNeverRead(IOperation source, ExpressionSyntax call, Site site) => source switch
    {
        IMemberReferenceOperation { Instance: { Type.IsValueType: true } owner } member when member is not IPropertyReferenceOperation { Property.IsIndexer: true } => IsNeverRead(owner, call, site),

        // A primary constructor's parameter lives as long as its object.
        IParameterReferenceOperation { Parameter: var parameter } when parameter.ContainingSymbol.Declarations().Any(node => node is TypeDeclarationSyntax) => false,
        IParameterReferenceOperation { Parameter.RefKind: RefKind.None } or ILocalReferenceOperation { Local.RefKind: RefKind.None } => !MayBeReadAfter(source.Syntax, call, site),
        _ => false,
    };

    // Flow analysis follows only values that are written, so the call is replaced with a write to the whole variable.
    private static bool MayBeReadAfter(SyntaxNode variable, ExpressionSyntax call, Site site)
    {
        string write = $"{variable} = {variable}";
        SemanticModel model = ModelAfter(new TextChange(call.Span, write), call.SyntaxTree, site);
        SyntaxNode written = model.SyntaxTree.GetRoot(site.Cancellation).FindNode(new TextSpan(call.SpanStart, write.Length), getInnermostNodeForTie: true);
        return written is AssignmentExpressionSyntax assignment
            && model.AnalyzeDataFlow(assignment) is { Succeeded: true } flow
            && flow.DataFlowsOut.Concat(flow.Captured).Contains(model.GetSymbolInfo(assignment.Left, site.Cancellation).Symbol, SymbolEqualityComparer.Default);
    }

    // The assignment evaluates its target a second time.
    private static bool CanBeRepeated(SyntaxNode target) => !target.DescendantNodesAndSelf().Any(node =>
        node is InvocationExpressionSyntax or AssignmentExpressionSyntax or AwaitExpressionSyntax or BaseObjectCreationExpressionSyntax
        || node.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression or SyntaxKind.PostIncrementExpression or SyntaxKind.PostDecrementExpression);

    // The compiler knows best what may be assigned: no readonly field, foreach variable or get-only property, and nothing in an expression tree.
    private static bool Compiles(Edit edit, ExpressionSyntax call, Site site) => !ModelAfter(new TextChange(edit.Span, edit.Text), edit.File, site)
        .GetDiagnostics(new TextSpan(call.SpanStart, edit.Text.Length + call.Span.Length), site.Cancellation)
        .Any(found => found.DefaultSeverity == DiagnosticSeverity.Error);

    private static SemanticModel ModelAfter(TextChange change, SyntaxTree file, Site site)
    {
        SyntaxTree edited = file.WithChangedText(file.GetText(site.Cancellation).WithChanges(change));
        return site.Model.Compilation.ReplaceSyntaxTree(file, edited).GetSemanticModel(edited);
    }
}
