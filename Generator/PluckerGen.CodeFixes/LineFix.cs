using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace PluckerGen.CodeFixes;

/// <summary>A fix says which edits mend one diagnostic. Offering them, singly or all at once, is done here.</summary>
public abstract class LineFix : CodeFixProvider
{
    internal abstract string Title { get; }

    public sealed override FixAllProvider GetFixAllProvider() => new FixAll(this);

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (await Site.FindAsync(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false) is { } site
                && Edits(site).ToList() is { Count: > 0 } edits)
            {
                context.RegisterCodeFix(Action(context.Document.Project.Solution, edits), diagnostic);
            }
        }
    }

    /// <summary>None, if there is no telling what the user meant.</summary>
    internal abstract IEnumerable<Edit> Edits(Site site);

    internal CodeAction Action(Solution solution, IReadOnlyList<Edit> edits) =>
        CodeAction.Create(Title, cancellation => Edit.ApplyAsync(solution, edits, cancellation), equivalenceKey: GetType().Name);
}
