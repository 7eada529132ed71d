using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PluckerGen.Generator.Diagnostics;

namespace PluckerGen.CodeFixes;

/// <summary>Writes the dimension that the members have into <c>[Plucker]</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(StateDimensionFix))]
[Shared]
public sealed class StateDimensionFix : LineFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("PLK011", "PLK012");

    internal override string Title => "State the dimension that the members have";

    internal override IEnumerable<Edit> Edits(Site site) =>
        site.Node.FirstAncestorOrSelf<AttributeSyntax>() is { } attribute && site.Hint(FixHints.Dimension) is { } dimension
            ? [State(attribute, dimension)]
            : [];

    private static Edit State(AttributeSyntax attribute, string dimension) => attribute.ArgumentList switch
    {
        null => Edit.Insert(attribute.SyntaxTree, attribute.Span.End, $"({dimension})"),
        { Arguments.Count: 0 } empty => Edit.Insert(attribute.SyntaxTree, empty.OpenParenToken.Span.End, dimension),
        { Arguments: [{ NameEquals: null } stated, ..] } => new Edit(attribute.SyntaxTree, stated.Expression.Span, dimension),
        { Arguments: var named } => Edit.Insert(attribute.SyntaxTree, named[0].SpanStart, $"{dimension}, "),
    };
}
