namespace PluckerGen.Generator.Tests.Diagnostics;

public class DiscardedLineTests
{
    [Fact]
    public void TheMessageNamesTheMethod() => Mistake.Draws(
        "PLK104", "[Plucker] partial record struct Line(Vector3 D, Vector3 M) { void Repair() { [|Corrected()|]; } }",
        "'Corrected' returns a new line and changes nothing, so this call has no effect; assign its result");

    [Fact]
    public void EveryDroppedLineIsNoticed() => AssertWarnsAt(
        "line.Corrected()", "line.Corrected(2)", "line.Corrected(values)", "line.WithUnitDirection()", "line.Corrected().WithUnitDirection()",
        "maybe?.Corrected()", "line.Transformed(values)", "Line.FromPoints(default, default)", "line.Corrected(values, default, out _)", "line.Corrected(values, [], out _)");

    [Theory]
    [InlineData("void F(List<Line> lines) => lines.ForEach(line => [|line.Corrected()|]);")]
    [InlineData("void F(Line line) => [|line.Corrected()|];")]
    public void TheBodyOfAVoidLambdaOrMethodIsNoticed(string method) =>
        Mistake.Draws("PLK104", $"[Plucker] partial record struct Line(Vector3 D, Vector3 M); class User {{ {method} }}");

    [Fact]
    public void ALineFromAnotherProjectIsNoticed() => Mistake.Draws("PLK104", new Project("class User { void F(Line line) { [|line.Corrected()|]; } }")
    {
        References = [new Build("[Plucker] public partial record struct Line(Vector3 D, Vector3 M);").Metadata],
    });

    [Fact]
    public void ACallWithAUseIsNot() => Statements("""
        _ = line.Corrected();
        line = line.Corrected();
        Func<Line> make = () => line.Corrected();
        line.Corrected(values, default, out float distance);
        line.Corrected(values, values, out _);
        line.Corrected().Draw();
        line.Corrected("the user's own");
        line.IsValid();
        Line.Correct(new[] { line });
        Throws(() => line.Corrected(-1));
        Throws(() => { line.Corrected(-1); });
        """).AssertClean();

    private static void AssertWarnsAt(params string[] calls)
    {
        Build build = Statements(string.Concat(calls.Select(call => call + ";\n")));

        build.AssertReports([.. calls.Select(_ => "PLK104")]);
        Assert.Equal(calls.Order(), build.Diagnostics.Select(Build.TextAt).Order());
    }

    private static Build Statements(string statements) => new($$"""
        [Plucker(Geometry = true)] partial record struct Line(Vector3 D, Vector3 M)
        {
            public Line Corrected(string why) => this;
            public void Draw() { }
        }
        class User
        {
            void Throws(Action action) { }
            void Use(Line line, Line? maybe, float[] values) { {{statements}} }
        }
        """);
}
