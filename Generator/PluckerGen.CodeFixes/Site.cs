using Microsoft.CodeAnalysis;

namespace PluckerGen.CodeFixes;

/// <summary>A diagnostic, and the code it points at.</summary>
internal sealed record Site(Diagnostic Diagnostic, SyntaxNode Node, SemanticModel Model, CancellationToken Cancellation)
{
    public static async Task<Site?> FindAsync(Document? document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (document is null || await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
        {
            return null;
        }

        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        return root.FindToken(diagnostic.Location.SourceSpan.Start).Parent is { } node ? new Site(diagnostic, node, model, cancellation) : null;
    }

    /// <summary>What the generator passed along under one of the keys in FixHints.</summary>
    public string? Hint(string key) => Diagnostic.Properties.TryGetValue(key, out string? value) ? value : null;
}
