using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace PluckerGen.CodeFixes;

/// <summary>Applies the edits of every diagnostic in a document, project or solution in one step.</summary>
internal sealed class FixAll(LineFix fix) : FixAllProvider
{
    public override async Task<CodeAction?> GetFixAsync(FixAllContext context)
    {
        List<Edit> edits = [];
        foreach (Diagnostic diagnostic in await DiagnosticsAsync(context).ConfigureAwait(false))
        {
            Document? document = context.Solution.GetDocument(diagnostic.Location.SourceTree);
            if (await Site.FindAsync(document, diagnostic, context.CancellationToken).ConfigureAwait(false) is { } site)
            {
                edits.AddRange(fix.Edits(site));
            }
        }

        return edits.Count > 0 ? fix.Action(context.Solution, edits) : null;
    }

    private static async Task<IEnumerable<Diagnostic>> DiagnosticsAsync(FixAllContext context)
    {
        if (context is { Scope: FixAllScope.Document, Document: { } document })
        {
            return await context.GetDocumentDiagnosticsAsync(document).ConfigureAwait(false);
        }

        IEnumerable<Project> projects = context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project];
        return (await Task.WhenAll(projects.Select(context.GetAllDiagnosticsAsync)).ConfigureAwait(false)).SelectMany(inProject => inProject);
    }
}
