using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PluckerGen.Generator.Tests.Shapes;

public class NameTests
{
    private const string Body = "{ public Vector3 D, M; }";

    [Theory]
    [InlineData("struct @struct { public Vector3 @this { get; } public Vector3 @base; }")]
    [InlineData("record struct @record(Vector3 @with, Vector3 @in);")]
    [InlineData("record struct @var(Vector3 @field, Vector3 value);")]
    [InlineData("struct Plückerlinie { public Vector3 Größe, 力矩; }")]
    [InlineData("struct 直线 { public Vector3 \\u0044 { get; init; } public Vector3 M; }")]
    [InlineData("struct _ { public Vector3 __ { get; } public Vector3 ___; }")]
    public void KeywordsAndOtherAlphabetsWork(string declaration) => Shape.Works($"[Plucker] partial {declaration}");

    [Fact]
    public void NamesThatNearlyAgreeGetTheirOwnFiles() => Shape.Works($$"""
        [Plucker] partial struct Line {{Body}}
        [Plucker] partial struct LINE {{Body}}
        [Plucker] partial struct Line<T> {{Body}}
        namespace A.B { [Plucker] partial struct Line {{Body}} }
        namespace A_B { [Plucker] partial struct Line {{Body}} }
        namespace A { [Plucker] partial struct B_Line {{Body}} }
        """);

    [Fact]
    public void AVeryLongNameGivesShortFileNames()
    {
        string source = $"namespace {new string('N', 300)}; [Plucker] partial struct {new string('L', 300)} {{ public Vector3 {new string('D', 300)}, M; }}";

        Shape.Works(source);
        Assert.All(new Build(source).Generated, file => Assert.InRange(file.HintName.Length, 1, 64));
    }

    [Theory]
    [InlineData("class NAME { }", "")]
    [InlineData("namespace NAME { }", "")]
    [InlineData("", "public static int NAME => 0;")]
    public void TheUsersNamesDoNotHideTheFrameworks(string beside, string inside)
    {
        string[] names = ["System", "Math", "MathF", "Span", "ReadOnlySpan", "Memory", "PluckerGen", "CorrectionMethod", "Batch", "Fields", "Layout", "@var", "Single"];
        string Each(string template) => string.Join(" ", names.Select(name => template.Replace("NAME", name, StringComparison.Ordinal)));

        Shape.Works($"namespace Geometry {{ {Each(beside)} [Plucker] partial struct Ray {{ public Vector3 D {{ get; }} public readonly Vector3 M; {Each(inside)} }} }}");
    }

    [Theory]
    [InlineData("Lmpc")]
    [InlineData("Bs")]
    [InlineData("BsLsvd")]
    public void MembersMayBeNamedLikeOurLocals(string method)
    {
        string attribute = $"[Plucker(Method = CorrectionMethod.{method})]";
        string[] locals = [.. LocalsOf($"{attribute} partial struct Line {{ Vector3 D {{ get; }} Vector3 M {{ get; }} }}")];

        string coordinates = "original result coordinates value0 a0 x0";
        Shape.Works(
            $$"""
            {{attribute}} partial struct Line
            {
                [PluckerDirection] float original { get; }
                [PluckerDirection] float result, coordinates;
                [PluckerMoment] float value0 { get; }
                [PluckerMoment] float a0, x0;
                static string? {{string.Join(", ", locals.Except(coordinates.Split(' ')))}};
            }
            """,
            coordinates);
    }

    [Theory]
    [InlineData("result")]
    [InlineData("line")]
    [InlineData("coordinates")]
    [InlineData("source")]
    public void TheStructMayBeNamedLikeOurLocals(string name) => Shape.Works($"[Plucker] partial struct @{name} {{ Vector3 D {{ get; }} Vector3 m; }}");

    private static IEnumerable<string> LocalsOf(string source) => new Build(source).Generated
        .SelectMany(file => file.SyntaxTree.GetRoot().DescendantNodes())
        .Select(node => node switch { VariableDeclaratorSyntax local => local.Identifier.Text, ParameterSyntax parameter => parameter.Identifier.Text, _ => null })
        .OfType<string>().Distinct();
}
