using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace PluckerGen.CodeFixes;

/// <summary>A change to one file. Fixes edit text, not trees, so that no formatter touches the user's layout.</summary>
internal sealed record Edit(SyntaxTree File, TextSpan Span, string Text)
{
    public static Edit Insert(SyntaxTree file, int position, string text) => new(file, new TextSpan(position, 0), text);

    /// <summary>Equal edits count once: two lines in one container both ask for it to be partial.</summary>
    public static async Task<Solution> ApplyAsync(Solution solution, IEnumerable<Edit> edits, CancellationToken cancellation)
    {
        Solution changed = solution;
        foreach (IGrouping<SyntaxTree, Edit> inFile in edits.Distinct().GroupBy(edit => edit.File))
        {
            // A part that another generator wrote is no document of the user's.
            if (solution.GetDocumentId(inFile.Key) is { } id && solution.ContainsDocument(id))
            {
                SourceText text = await inFile.Key.GetTextAsync(cancellation).ConfigureAwait(false);
                IEnumerable<TextChange> changes = inFile.OrderBy(edit => edit.Span).Select(edit => new TextChange(edit.Span, edit.Text));
                changed = changed.WithDocumentText(id, text.WithChanges(changes));
            }
        }

        return changed;
    }
}
