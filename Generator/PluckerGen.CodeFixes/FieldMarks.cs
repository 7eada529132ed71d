using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace PluckerGen.CodeFixes;

/// <summary>Marks a field declaration. An attribute covers all its variables, so it is split wherever the mark changes.</summary>
internal static class FieldMarks
{
    public static IEnumerable<Edit> Edits(FieldDeclarationSyntax field, IReadOnlyDictionary<SyntaxNode, string> marks)
    {
        SeparatedSyntaxList<VariableDeclaratorSyntax> variables = field.Declaration.Variables;
        yield return Edit.Insert(field.SyntaxTree, Whitespace.AfterAttributes(field), MarkOf(0));

        for (int index = 1; index < variables.Count; index++)
        {
            if (MarkOf(index) != MarkOf(index - 1))
            {
                yield return Split(field, variables.GetSeparator(index - 1), variables[index], MarkOf(index));
            }
        }

        string MarkOf(int index) => marks.TryGetValue(variables[index], out string? mark) ? mark : "";
    }

    /// <summary>Ends the declaration at a comma, and starts another like it for the next variable.</summary>
    private static Edit Split(FieldDeclarationSyntax field, SyntaxToken comma, VariableDeclaratorSyntax next, string mark)
    {
        SourceText text = field.SyntaxTree.GetText();
        string? indent = Whitespace.Indent(text, field.SpanStart);

        // Comments on earlier lines stay where they are. Those on the variable's own line go with it.
        int nextLine = text.Lines.GetLineFromPosition(next.SpanStart).Start;
        int cut = next.GetLeadingTrivia().Any(trivia => trivia.Span.Contains(nextLine) && trivia.SpanStart < nextLine) ? next.FullSpan.Start
            : comma.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia) ? nextLine
            : comma.Span.End;
        string separator = cut > comma.Span.End ? Between(comma.Span.End, cut) + indent
            : indent is null ? " "
            : Whitespace.LineBreak(text, field.SpanStart) + indent;

        int afterAttributes = Whitespace.AfterAttributes(field);
        string head = Between(field.SpanStart, afterAttributes) + mark + Between(afterAttributes, field.Declaration.Type.Span.End);
        string replacement = $";{separator}{Documentation(field, indent)}{head} {Between(cut, next.SpanStart).TrimStart()}";
        return new Edit(field.SyntaxTree, TextSpan.FromBounds(comma.SpanStart, next.SpanStart), replacement);

        string Between(int start, int end) => text.ToString(TextSpan.FromBounds(start, end));
    }

    // It described every variable, and one without it would draw a warning. Where documentation is off, it parses as plain comments.
    private static string Documentation(FieldDeclarationSyntax field, string? indent) => string.Concat(
        SyntaxFactory.ParseLeadingTrivia(field.GetLeadingTrivia().ToFullString()).Select(trivia => trivia.Kind() switch
        {
            SyntaxKind.SingleLineDocumentationCommentTrivia => trivia.ToFullString() + indent,
            SyntaxKind.MultiLineDocumentationCommentTrivia => trivia.ToFullString() + " ",
            _ => "",
        }));
}
