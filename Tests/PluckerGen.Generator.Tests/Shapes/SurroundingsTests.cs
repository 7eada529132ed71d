using System.CodeDom.Compiler;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace PluckerGen.Generator.Tests.Shapes;

/// <summary>Other generators, aliases and tools in the user's project.</summary>
public class SurroundingsTests
{
    // With automatic layout, the runtime puts these before the floats.
    private const string Reference = "public object Trace;", Number = "public long Stamp; public byte Flag;";

    [Theory]
    [InlineData(Reference, "struct Line { public Vector3 D, M; }")]
    [InlineData(Number, "struct Line { public float D { get; set; } public float E, F, M, N, O; }")]
    [InlineData(Reference, "record struct Line(Vector3 D, Vector3 M) { public Vector3 M { get; } = M; }")]
    public void AnotherGeneratorMayAddFieldsToTheLine(string fields, string declaration) =>
        Shape.Works(new Project("[Plucker] partial " + declaration) { OtherGeneratorsOutput = Part(declaration.Split("Line")[0] + "Line", fields) }, "D E F M N O");

    [Theory]
    [InlineData(Reference, "partial struct P { public float X, Y, Z; }", "P")]
    [InlineData(Reference, "partial struct P { public float X { get; } public float Y { get; init; } }", "P")]
    [InlineData(Number, "partial struct P { public float X { get; } public float Y { get; init; } }", "P")]
    [InlineData(Reference, "partial struct P { public float X { get; } } readonly record struct Outer(P A) { public P B { get; } }", "Outer")]
    [InlineData(Reference, "unsafe partial struct P { public fixed float Values[3]; }", "P")]
    [InlineData(Number, "unsafe partial struct P { public fixed float Values[10]; }", "P")]
    public void AnotherGeneratorMayAddFieldsToTheVector(string fields, string vector, string type) =>
        Shape.Works(new Project([.. VectorTests.LinesOf(type).Files, vector]) { OtherGeneratorsOutput = Part("struct P", fields) }, "D M");

    [Theory]
    [InlineData(Reference, false)]
    [InlineData(Number, true)]
    public void AVectorThatGainsAReferenceIsNeverCopiedFromNumberedMemory(string fields, bool isProbed)
    {
        var project = new Project("partial struct P { public float X, Y, Z; } [Plucker] partial record struct Line(P D, P M);") { OtherGeneratorsOutput = Part("struct P", fields) };
        Type line = new Build(project).AssertClean().Load().GetType("Line")!;
        object halves = line.GetNestedType("PluckerBatchLayout", BindingFlags.NonPublic)!.GetField("Halves")!.GetValue(null)!;

        Assert.Equal(isProbed, halves.GetType().GetProperty("IsKnown")!.GetValue(halves));
    }

    [Fact]
    public void TheLibraryMayBeBehindAnAlias() => Shape.Works(new Project("""
        readonly record struct V(float X, float Y, float Z);
        [Plucker(Method = CorrectionMethod.Bs)] partial struct Packed { public V D, M; }
        [Plucker] readonly partial record struct Marked([PluckerDirection] V D, [PluckerMoment] V M, string Name);
        """)
    { LibraryAlias = "Lines" }, "D M");

    [Fact]
    public void OnlyGeneratedMembersAreLeftOutOfCoverage()
    {
        const BindingFlags Declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
        Type line = new Build("[Plucker(Geometry = true)] partial struct Line { public Vector3 D { get; } public Vector3 M; public void Own() { } }").AssertClean().Load().GetType("Line")!;
        MethodBase[] methods = [.. line.GetMembers(Declared).OfType<MethodBase>().Where(method => method.Name[0] != '<')];

        Assert.False(line.IsDefined(typeof(ExcludeFromCodeCoverageAttribute)));
        Assert.Contains(methods, method => method.IsDefined(typeof(GeneratedCodeAttribute)));
        Assert.Equal(["get_D", "Own"], methods.Where(method => !method.IsDefined(typeof(ExcludeFromCodeCoverageAttribute))).Select(method => method.Name));
    }

    private static string Part(string type, string fields) =>
        $"#pragma warning disable\n[System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Auto)] partial {type} {{ {fields} }}";
}
