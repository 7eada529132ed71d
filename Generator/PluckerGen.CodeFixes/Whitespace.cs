using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace PluckerGen.CodeFixes;

/// <summary>How the user laid out a declaration, so that new text can match it.</summary>
internal static class Whitespace
{
    /// <summary>Where the modifiers or the type of a field, property or parameter begin.</summary>
    public static int AfterAttributes(SyntaxNode member) => member.ChildNodesAndTokens().First(child => child.AsNode() is not AttributeListSyntax).SpanStart;

    /// <summary>Null if other code comes first on the line.</summary>
    public static string? Indent(SourceText text, int position)
    {
        string before = text.ToString(TextSpan.FromBounds(text.Lines.GetLineFromPosition(position).Start, position));
        return string.IsNullOrWhiteSpace(before) ? before : null;
    }

    /// <summary>The characters that end the line above a position, or its own line if that is the first.</summary>
    public static string LineBreak(SourceText text, int position)
    {
        TextLine line = text.Lines[Math.Max(text.Lines.IndexOf(position) - 1, 0)];
        return text.ToString(TextSpan.FromBounds(line.End, line.EndIncludingLineBreak));
    }
}
