using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace PluckerGen.Generator.Tests;

/// <summary>An editor runs the generator on every keystroke, so an edit must rewrite only what it changes.</summary>
public class CachingTests
{
    // Between them these fill every list in the model, so that one compared by reference would show.
    private static readonly Project Scene = new(
        """
        namespace Geometry;
        partial class Camera<T>
        {
            [Plucker] partial struct Ray(Vector3 direction)
            {
                public Vector3 Direction { get; } = direction;
                [Obsolete] public Vec Moment { get; }
                public bool IsValid() => 1 + 1 == 2;
            }
        }
        [Plucker] partial struct Axis { public Vector2 Along, About; }
        """,
        "[Plucker] partial struct Screw { public Rotation Real, Dual; }",
        "[Plucker] struct Wrong { public Vector3 D, M; }",
        "struct Vec { public float X, Y, Z; } struct Rotation { public Vector3 Xyz; public float W; } class Unrelated { int count = 1; }");

    [Theory]
    [InlineData("count = 1", "count = 2")]
    [InlineData("class Unrelated", "static class More { static bool IsValid(this Screw line, string why) => true; } class Unrelated")]
    [InlineData("1 + 1 == 2", "Direction.Length() > 0")]
    [InlineData("namespace Geometry;", "// Every line moves down.\nnamespace Geometry;")]
    [InlineData("Along, About;", "Along, About; public float Length() => Along.Length();")]
    [InlineData("[Plucker] partial struct Screw", "[Plucker(4), Serializable] partial struct Screw")]
    [InlineData("[Plucker] struct Wrong", "\n[Plucker] struct StillWrong")]
    public void AnEditThatChangesNoLineRegeneratesNothing(string before, string after) => Assert.Empty(Regenerated(before, after));

    [Theory]
    [InlineData("Along, About", "Along, Around", "Axis")]
    [InlineData("Rotation Real", "Quaternion Real", "Screw")]
    [InlineData("[Plucker] partial struct Screw", "[Plucker(Method = CorrectionMethod.Bs)] partial struct Screw", "Screw")]
    [InlineData("bool IsValid()", "bool IsSound()", "Ray")]
    [InlineData("class Unrelated", "static class More { static bool IsValid(this Screw line, float a, float b) => true; } class Unrelated", "Screw")]
    [InlineData("[Obsolete] ", "", "Ray")]
    [InlineData("float X, Y, Z", "float U, V, W", "Ray")]
    [InlineData("[Plucker] struct Wrong", "[Plucker] partial struct Wrong", "Wrong")]
    public void AnEditToOneLineRegeneratesOnlyThatOne(string before, string after, string line) => Assert.Equal([line], Regenerated(before, after));

    /// <summary>The structs whose model changed. Asserts that exactly their files were written again, and that no file is stale.</summary>
    private static string[] Regenerated(string before, string after)
    {
        Compilation compilation = Scene.Compilation();
        GeneratorDriver driver = NewDriver().RunGenerators(compilation);
        SyntaxTree tree = compilation.SyntaxTrees.Single(file => file.ToString().Contains(before, StringComparison.Ordinal));
        Compilation edited = compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(SourceText.From(tree.ToString().Replace(before, after, StringComparison.Ordinal))));
        GeneratorRunResult result = driver.RunGenerators(edited).GetRunResult().Results.Single();

        string[] changed = [.. result.TrackedSteps[PluckerGenerator.ModelStep].SelectMany(step => step.Outputs).Where(output => IsFresh(output.Reason)).Select(output => NameOf(output.Value))];
        IEnumerable<string> written = result.TrackedOutputSteps.Values.SelectMany(steps => steps)
            .Where(step => step.Inputs[0].Source.Name == PluckerGenerator.ModelStep && step.Outputs.Any(output => output.Reason != IncrementalStepRunReason.Cached))
            .Select(step => NameOf(step.Inputs[0].Source.Outputs[step.Inputs[0].OutputIndex].Value));
        Assert.Equal(changed, written);
        Assert.Equal(Texts(NewDriver().RunGenerators(edited).GetRunResult().Results.Single()), Texts(result));
        return changed;
    }

    private static CSharpGeneratorDriver NewDriver() => CSharpGeneratorDriver.Create(
        [new PluckerGenerator().AsSourceGenerator()], parseOptions: Scene.ParseOptions, driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    private static bool IsFresh(IncrementalStepRunReason reason) => reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged);

    private static string NameOf(object model) => ((Model.LineModel)model).Scope.Line.Name;

    private static IEnumerable<string> Texts(GeneratorRunResult result) =>
        result.GeneratedSources.Select(file => file.SourceText.ToString()).Concat(result.Diagnostics.Select(error => error.ToString()));
}
