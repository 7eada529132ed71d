using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace PluckerGen.CodeFixes.Tests;

/// <summary>Drives a fix as an editor does.</summary>
internal sealed class Editor(CodeFixProvider fix) : FixAllContext.DiagnosticProvider
{
    public const string Usings = "using System; using System.Numerics; using PluckerGen;\n";

    /// <summary>Checks one file, below the usual using directives, with both kinds of line ending.</summary>
    public async Task AssertFixesAsync(string before, string after)
    {
        foreach (string lineBreak in new[] { "\n", "\r\n" })
        {
            await AssertFixesAsync([(Usings + before).ReplaceLineEndings(lineBreak)], [(Usings + after).ReplaceLineEndings(lineBreak)]);
        }
    }

    /// <summary>The fix at any one diagnostic must give the whole result, and so must fix-all.</summary>
    public async Task AssertFixesAsync(string[] before, string[] after)
    {
        Solution solution = UserCode.Open(before);
        List<Solution> results = [await FixAllAsync(solution, FixAllScope.Project)];
        foreach (Diagnostic diagnostic in await DiagnosticsAsync(solution.Projects.Single()))
        {
            results.Add(await ApplyAsync(Assert.Single(await OffersAsync(solution, diagnostic))));
        }

        foreach (Solution result in results)
        {
            Assert.Equal(after, await UserCode.TextsAsync(result));
        }

        await UserCode.AssertCleanAsync(results[0]);
    }

    /// <summary>Starts from the first diagnostic of the first project.</summary>
    public async Task<Solution> FixAllAsync(Solution solution, FixAllScope scope)
    {
        Diagnostic first = (await DiagnosticsAsync(solution.Projects.First())).First();
        string? key = Assert.Single(await OffersAsync(solution, first)).EquivalenceKey;
        var context = new FixAllContext(
            solution.GetDocument(first.Location.SourceTree)!, fix, scope, key, fix.FixableDiagnosticIds, this, CancellationToken.None);
        return await ApplyAsync((await fix.GetFixAllProvider()!.GetFixAsync(context))!);
    }

    public async Task<List<CodeAction>> OffersAsync(Solution solution, Diagnostic diagnostic)
    {
        List<CodeAction> offers = [];
        Document document = solution.GetDocument(diagnostic.Location.SourceTree)!;
        await fix.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (offer, _) => offers.Add(offer), CancellationToken.None));
        return offers;
    }

    public async Task<IEnumerable<Diagnostic>> DiagnosticsAsync(Project project) =>
        (await UserCode.DiagnosticsAsync(project)).Where(error => fix.FixableDiagnosticIds.Contains(error.Id));

    public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) => DiagnosticsAsync(project);

    public override async Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
        (await DiagnosticsAsync(document.Project)).Where(error => document.Project.GetDocumentId(error.Location.SourceTree) == document.Id);

    // These are the ones without a location, and every rule has one.
    public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
        Task.FromResult(Enumerable.Empty<Diagnostic>());

    private static async Task<Solution> ApplyAsync(CodeAction action)
    {
        ImmutableArray<CodeActionOperation> operations = await action.GetOperationsAsync(CancellationToken.None);
        return Assert.IsType<ApplyChangesOperation>(Assert.Single(operations)).ChangedSolution;
    }
}
