namespace PluckerGen.Generator.Tests.Shapes;

/// <summary>What the user has retired or not yet released draws no warning in generated code.</summary>
public class ObsoleteTests
{
    public static TheoryData<string> Attributes =>
    [
        "Obsolete",
        "Obsolete(\"Old\")",
        "Obsolete(\"Gone\", true)",
        "Obsolete(\"Old\", DiagnosticId = \"OLD001\")",
        "Obsolete(\"Old\", DiagnosticId = \"OLD-001\")",
        "Experimental(\"NEW001\")",
    ];

    [Theory]
    [MemberData(nameof(Attributes))]
    public void MembersMayHaveTheAttribute(string attribute) => Shape.Works($$"""
        [Plucker] partial struct Fields { [{{attribute}}] public Vector3 D; public Vector3 M; }
        [Plucker] partial struct GetOnly { [{{attribute}}] public Vector3 D { get; } public Vector3 M { get; [{{attribute}}] set; } }
        [Plucker] partial struct Init { [{{attribute}}] public Vector3 D { get; init; } public Vector3 M { get; init; } }
        [Plucker][method: {{attribute}}] partial struct Primary(Vector3 m) { public Vector3 D { get; } public Vector3 M { get; } = m; }
        """);

    [Theory]
    [MemberData(nameof(Attributes))]
    public void VectorsAndTheirComponentsMayHaveTheAttribute(string attribute) => Shape.Works($$"""
        [{{attribute}}] readonly record struct Old(float X, float Y);
        struct PartlyOld { [{{attribute}}] public float X; public float Y; }
        [Plucker] partial struct Line { [{{attribute}}] public Old D { get; } = default; public PartlyOld M; public Line() { } }
        [Plucker] partial struct Checked(float x) { [{{attribute}}] public Old D { get; } = new(1 / x, 0); public PartlyOld M; }
        """);

    [Theory]
    [MemberData(nameof(Attributes))]
    public void APartialVectorMayHaveTheAttribute(string attribute) => Shape.Works($$"""
        [{{attribute}}] partial struct Old { public float X, Y, Z; }
        [Plucker] partial struct Line { [{{attribute}}] public Old D, M; }
        """);

    [Theory]
    [MemberData(nameof(Attributes))]
    public void TheLineAndItsContainerMayHaveTheAttribute(string attribute) => Shape.Works($$"""
        [Plucker, {{attribute}}] partial struct Line { public Vector3 D { get; } public Vector3 M; }
        [{{attribute}}] partial class Scene { [Plucker] partial struct Line { public Vector3 D, M; } }
        """);

    [Theory]
    [InlineData("assembly")]
    [InlineData("module")]
    public void AVectorsWholeLibraryMayBeExperimental(string target)
    {
        var library = new Build($"[{target}: Experimental(\"NEW001\")] public readonly record struct V(float X, float Y);").AssertClean();
        library.Load();

        Shape.Works(new Project("#pragma warning disable NEW001\n[Plucker] partial record struct Line(V D, V M);") { References = [library.Metadata] });
    }
}
