namespace PluckerGen.CodeFixes.Tests;

public class AddPartialTests
{
    private readonly Editor editor = new(new AddPartialFix());

    // Each ^ stands where "partial " must appear.
    [Theory]
    [InlineData("[Plucker] ^struct Ray { public Vector3 D, M; }")]
    [InlineData("[Plucker] public readonly ^record struct Ray(Vector3 D, Vector3 M);")]
    [InlineData("/// <summary>A ray.</summary>\n[Plucker] // Why.\n\tpublic /* how */\n\t^struct   Ray { public Vector3 D, M; }")]
    [InlineData("static ^class Outer { [Plucker] partial struct Ray { public Vector3 D, M; } }")]
    [InlineData("^class A<T> { ^interface B { ^record C { ref ^struct D { [Plucker] ^struct Ray { public Vector3 A, B; } } } } }")]
    [InlineData("^class A { partial class B { ^record class C { [Plucker] ^struct Ray { public Vector3 D, M; } } } }")]
    [InlineData("^class Outer { class Bystander { } [Plucker] ^struct Ray { public Vector3 D, M; class Inner { } } }")]
    public Task MendsTheLineAndItsContainers(string code) => editor.AssertFixesAsync(Before(code), After(code));

    [Fact]
    public Task MendsPartsInOtherFiles()
    {
        string[] files =
        [
            "partial class Outer { [PluckerGen.Plucker] ^struct Ray { public System.Numerics.Vector3 D, M; } }",
            "^class Outer { partial struct Ray { } }",
        ];
        return editor.AssertFixesAsync([.. files.Select(Before)], [.. files.Select(After)]);
    }

    private static string Before(string code) => code.Replace("^", "", StringComparison.Ordinal);

    private static string After(string code) => code.Replace("^", "partial ", StringComparison.Ordinal);
}
