using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Model.Members;

namespace PluckerGen.Generator.Tests.Shapes;

/// <summary>The table of members, against what the compiler finds in a struct.</summary>
public class MemberTableTests
{
    private const string Line = "[Plucker(Geometry = true)] partial struct Line { public Vector3 D, M; }";

    [Fact]
    public void EveryEntryIsWrittenOnce() => Assert.Equal(
        MemberTable.All.Select(member => $"{member.Name}({string.Join(", ", member.Parameters.Select(each => each.Name))})").Order(),
        Generated(Line).Select(method => $"{method.Name}({string.Join(", ", method.Parameters.Select(each => each.Name))})").Order());

    [Theory]
    [InlineData("Vector3 D, M")]
    [InlineData("double A, B, C, D, E, F")]
    [InlineData("(float U, float V, float W) D, M")]
    public void EveryEntryYieldsToItsOwnSignature(string coordinates)
    {
        string line = $"[Plucker(Geometry = true)] partial struct Line {{ public {coordinates}; }}";
        IEnumerable<string> twins = Generated(line).Select(method =>
            $"void {method.Name}({string.Join(", ", method.Parameters.Select(each => each.ToDisplayString()))}) => throw new Exception();");

        Assert.Empty(Generated($"{line} partial struct Line {{ {string.Concat(twins)} }}"));
    }

    private static IMethodSymbol[] Generated(Project project) =>
    [
        .. new Build(project).AssertClean().Output.GetTypeByMetadataName("Line")!.GetMembers().OfType<IMethodSymbol>()
            .Where(method => method is { DeclaredAccessibility: Accessibility.Public, IsImplicitlyDeclared: false })
            .Where(method => method.Locations[0].SourceTree!.FilePath.EndsWith(".g.cs", StringComparison.Ordinal)),
    ];
}
