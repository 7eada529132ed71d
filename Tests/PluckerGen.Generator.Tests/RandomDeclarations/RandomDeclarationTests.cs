using CsCheck;
using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Tests.RandomDeclarations;

public class RandomDeclarationTests
{
    private const int DeclarationsPerSeed = 30;

    // CsCheck's own seed fixes only the first sample, so each one gets a stream of its own. Add seeds to search further.
    [Theory]
    [InlineData(1ul)]
    [InlineData(2ul)]
    public void ADeclarationWorksOrDrawsOnlyOurErrors(ulong seed)
    {
        for (uint stream = 0; stream < DeclarationsPerSeed; stream++)
        {
            Declarations.Any.Sample(Check, seed: new PCG(stream, seed).ToString(), iter: 1, threads: 1, print: declaration => declaration.ToString());
        }
    }

    private static void Check(Declaration declaration)
    {
        if (declaration.Flaw == Flaw.None)
        {
            Shape.Works(declaration.ToString(), declaration.Coordinates);
            return;
        }

        var build = new Build(declaration.ToString());
        Assert.Empty(build.Generated);
        Assert.NotEmpty(build.Diagnostics);
        Assert.All(build.Diagnostics, found =>
            Assert.True(found is { Id: ['P', 'L', 'K', ..], Severity: DiagnosticSeverity.Error, Location.IsInSource: true }, found.ToString()));
    }
}
