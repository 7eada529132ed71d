using Microsoft.CodeAnalysis;

namespace PluckerGen.CodeFixes.Tests;

public class AssignResultTests
{
    private readonly Editor editor = new(new AssignResultFix());

    [Theory]
    [InlineData("Line F(Line line) { /* Now. */ ^line.Corrected(2); return line; }", "line")]
    [InlineData("void F(ref Line line) => ^line.Corrected().WithUnitDirection();", "line")]
    [InlineData("void F() { ^Corrected(); }", "this")]
    [InlineData("void F(Span<Line> lines, int i) { ^lines[i + 1].Corrected(); }", "lines[i + 1]")]
    [InlineData("void F(ref Line? line) { ^line?.Corrected(); }", "line")]
    [InlineData("void F(Holder holder) { ^holder.Settable.Corrected(); }", "holder.Settable")]
    [InlineData("Action F(Line line) => () => ^line.Corrected();", "line")]
    [InlineData("Line F(Line[] lines) { var line = lines[0]; if (!line.IsValid()) ^line.Corrected(); return line; }", "line")]
    [InlineData("void F(Line line) { while (!line.IsValid()) ^line.Corrected(); }", "line")]
    [InlineData("void F(Line[] lines) { ref Line line = ref lines[0]; ^line.Corrected(); }", "line")]
    [InlineData("record struct Pair(Line First); Pair F(Pair pair) { ^pair.First.Corrected(); return pair; }", "pair.First")]
    [InlineData("class Keeper(Line line) { public void F() { ^line.Corrected(); } }", "line")]
    public Task AssignsToWhatTheLineCameFrom(string method, string target) =>
        editor.AssertFixesAsync([InLine(method.Replace("^", "", StringComparison.Ordinal))], [InLine(method.Replace("^", target + " = ", StringComparison.Ordinal))]);

    [Theory]
    [InlineData("readonly void F() { Corrected(); }")]
    [InlineData("void F(in Line line) { line.Corrected(); }")]
    [InlineData("void F(Line[] lines) { foreach (Line line in lines) line.Corrected(); }")]
    [InlineData("void F(ReadOnlySpan<Line> lines) { lines[0].Corrected(); }")]
    [InlineData("void F(Holder holder) { holder.Frozen.Corrected(); }")]
    [InlineData("void F(Holder holder) { holder?.Settable.Corrected(); }")]
    [InlineData("void F(Line[] lines, int i) { lines[i++].Corrected(); }")]
    [InlineData("void F(Func<Holder> next) { next().Settable.Corrected(); }")]
    [InlineData("void F(Line[] lines) => Array.ForEach(lines, line => line.Corrected());")]
    [InlineData("void F(Line[] lines) => Array.ForEach(lines, line => { line.Corrected(); });")]
    [InlineData("void F(Line line) { if (!line.IsValid()) line.Corrected(); }")]
    [InlineData("void F(Line[] lines) => Array.ForEach(lines, line => { if (!line.IsValid()) line.Corrected(); });")]
    [InlineData("void F(Line[] lines) { for (int i = 0; i < 2; i++) { var line = lines[i]; line.Corrected(); } }")]
    [InlineData("void F((Line First, int Id) pair) { Console.Write(pair.Id); pair.First.Corrected(); }")]
    public async Task OffersNothingThatWouldFailOrDoNothing(string method)
    {
        Solution solution = UserCode.Open([InLine(method)]);
        Diagnostic dropped = Assert.Single(await editor.DiagnosticsAsync(solution.Projects.Single()));

        Assert.Empty(await editor.OffersAsync(solution, dropped));
    }

    private static string InLine(string method) => Editor.Usings + $$"""
        public class Holder { public readonly Line Frozen; public Line Settable { get; set; } }
        [Plucker] public partial struct Line { public Vector3 D, M; public {{method}} }
        """;
}
