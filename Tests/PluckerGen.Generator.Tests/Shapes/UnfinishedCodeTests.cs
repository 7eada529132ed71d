namespace PluckerGen.Generator.Tests.Shapes;

/// <summary>An editor runs the generator on every keystroke.</summary>
public class UnfinishedCodeTests
{
    private const string Neighbour = "[Plucker] partial struct Neighbour { public Vector3 D, M; }";

    [Theory]
    [InlineData("[Plucker(]")]
    [InlineData("[Plucker(3,)]")]
    [InlineData("[Plucker(\"3\")]")]
    [InlineData("[Plucker(3.0)]")]
    [InlineData("[Plucker(null)]")]
    [InlineData("[Plucker(new[] { 3 })]")]
    [InlineData("[Plucker(Unknown)]")]
    [InlineData("[Plucker(3, 4)]")]
    [InlineData("[Plucker(Dimension = 3)]")]
    [InlineData("[Plucker(Method = )]")]
    [InlineData("[Plucker(Method = CorrectionMethod.)]")]
    [InlineData("[Plucker(Method = new[] { 1 })]")]
    [InlineData("[Plucker(Method = CorrectionMethod.Bs, Method = CorrectionMethod.Bs)]")]
    [InlineData("[Plucker, Plucker]")]
    [InlineData("[Plucker(3)] partial struct Line { } [Plucker]")]
    [InlineData("[Plucker, StructLayout(]")]
    public void AHalfTypedAttributeKeepsTheMethods(string attribute)
    {
        Build build = AssertContained($"{attribute} partial struct Line {{ public Vector3 D, M; }}");

        Assert.NotEmpty(build.Output.GetTypeByMetadataName("Line")!.GetMembers("Corrected"));
        Assert.DoesNotContain(build.Diagnostics, found => found.Id.StartsWith("PLK", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("[Plucker] partial struct { public Vector3 D, M; }")]
    [InlineData("[Plucker] partial struct Line<> { public Vector3 D, M; }")]
    [InlineData("[Plucker] partial struct Line<T, T> { public Vector3 D, M; }")]
    [InlineData("partial class { [Plucker] partial struct Line { public Vector3 D, M; } }")]
    [InlineData("namespace { [Plucker] partial struct Line { public Vector3 D, M; } }")]
    [InlineData("[Plucker] partial struct Line { public Vector3 D, D; }")]
    [InlineData("[Plucker] partial struct Line { public Vector3 D, M; public int D() => 0; }")]
    [InlineData("[Plucker] partial struct Line { public Vector3 D, ; }")]
    [InlineData("[Plucker] partial struct Line { public Missing D, M; }")]
    [InlineData("[Plucker] partial struct Line { public Line D, M; }")]
    [InlineData("[Plucker] partial struct Line { public Vector3 D { set; } public Vector3 M { } }")]
    [InlineData("[Plucker] partial struct Line { public V D, M; } struct V { public float X, X; }")]
    [InlineData("[Plucker] partial struct Line { public V D, M; } [InlineArray(0)] struct V { float x; }")]
    [InlineData("[Plucker] unsafe partial struct Line { public fixed float D[], M[]; }")]
    [InlineData("[Plucker] partial struct Line(Missing x) { public Vector3 D { get; } public Vector3 M { get; } }")]
    [InlineData("[Plucker] partial struct Line { public Vector3 D, M; } [Plucker] partial class Line { }")]
    [InlineData("[Plucker] partial record struct Line(Vector3 D, Vector3 D);")]
    [InlineData("[Plucker] partial interface ILine { } [Plucker] enum Kind { }")]
    public void ABrokenDeclarationDrawsNoErrorInGeneratedCode(string source) => AssertContained(source);

    [Fact]
    public void EveryPrefixOfADeclarationIsSurvived()
    {
        const string Source = "[Plucker(3)] partial record struct Line(int Id, [PluckerMoment] Vector3 M) { [PluckerDirection] Vector3 D { get; } = M; }";

        Assert.All(Enumerable.Range(1, Source.Length - 1).Where(length => Source[length] is ' ' or ')' or ']' or ';'), length => AssertContained(Source[..length]));
    }

    private static Build AssertContained(string source)
    {
        var build = new Build(new Project(source, Neighbour));

        Assert.Null(build.Driver.GetRunResult().Results.Single().Exception);
        Assert.DoesNotContain(build.Diagnostics, found => Build.IsInGeneratedCode(found) || found.Id == "AD0001");
        Assert.NotEmpty(build.Output.GetTypeByMetadataName("Neighbour")!.GetMembers("Corrected"));
        return build;
    }
}
