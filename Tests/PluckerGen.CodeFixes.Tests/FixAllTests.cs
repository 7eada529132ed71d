using System.Composition.Hosting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace PluckerGen.CodeFixes.Tests;

public class FixAllTests
{
    [Theory]
    [InlineData(FixAllScope.Document, 1)]
    [InlineData(FixAllScope.Project, 2)]
    [InlineData(FixAllScope.Solution, 3)]
    public async Task ReachesItsScopeAndNoFurther(FixAllScope scope, int filesReached)
    {
        Solution solution = UserCode.Open([File(0, ""), File(1, "")], [File(2, "")]);

        Solution result = await new Editor(new AddPartialFix()).FixAllAsync(solution, scope);

        Assert.Equal(Enumerable.Range(0, 3).Select(index => File(index, index < filesReached ? "partial " : "")), await UserCode.TextsAsync(result));

        static string File(int index, string partial) => Editor.Usings + $$"""
            {{partial}}class Shared{{index}}
            {
                [Plucker] {{partial}}record struct Ray(Vector3 D, Vector3 M);
                [Plucker] {{partial}}record struct Edge(Vector2 D, Vector2 M);
            }
            """;
    }

    [Fact]
    public async Task MendsEveryMistakeOfAFileInTurn()
    {
        Solution solution = UserCode.Open([Editor.Usings + """
            public class Scene
            {
                [Plucker] record struct Flat(float A, float B, float C, float D);
                [Plucker(3)] record struct Pose(Vector4 A, Vector4 B);
                [Plucker] record struct Named(string Name, Vector3 D, Vector3 M);
                [Plucker] public struct Counted { public Vector3 D, M; public int Count; }
            }
            """]);

        foreach (LineFix fix in new LineFix[] { new AddPartialFix(), new StateDimensionFix(), new AddMarksFix() })
        {
            solution = await new Editor(fix).FixAllAsync(solution, FixAllScope.Document);
        }

        Assert.Equal(Editor.Usings + """
            public partial class Scene
            {
                [Plucker(2)] partial record struct Flat(float A, float B, float C, float D);
                [Plucker(4)] partial record struct Pose(Vector4 A, Vector4 B);
                [Plucker] partial record struct Named(string Name, [PluckerDirection] Vector3 D, [PluckerMoment] Vector3 M);
                [Plucker] public partial struct Counted { [PluckerDirection] public Vector3 D; [PluckerMoment] public Vector3 M; public int Count; }
            }
            """, Assert.Single(await UserCode.TextsAsync(solution)));
        await UserCode.AssertCleanAsync(solution);
    }

    [Fact]
    public void AnEditorCanDiscoverEveryFix()
    {
        using CompositionHost parts =
            new ContainerConfiguration().WithAssembly(typeof(LineFix).Assembly).CreateContainer();

        Assert.Equal(["PLK001", "PLK010", "PLK011", "PLK012", "PLK104"], parts.GetExports<CodeFixProvider>().SelectMany(fix => fix.FixableDiagnosticIds).Order());
    }
}
