using System.Numerics;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PluckerGen.Generator.Tests.Geometry;

/// <summary>The geometry compiles cleanly and runs for every kind of struct, on the right vector type.</summary>
public class GeometryShapeTests
{
    private const string Marked = "[Plucker(Geometry = true)]", Tuple = "ValueTuple";

    [Fact]
    public void EveryKindOfMemberWorks() => GeometryCheck.Works(
        $$"""
        {{Marked}} partial struct Fields { public Vector3 D, M; }
        {{Marked}} readonly partial struct Readonly { private readonly Vector3 d, m; }
        {{Marked}} partial struct Required { public required Vector3 D { get; init; } public required Vector3 M { get; set; } }
        {{Marked}} readonly partial struct GetOnly(Vector3 d, Vector3 m) { public Vector3 D { get; } = d; public Vector3 M { get; } = m; }
        {{Marked}} readonly partial struct Logic(Vector3 from, Vector3 to) { public Vector3 D { get; } = to - from; public Vector3 M { get; } = Vector3.Cross(from, to); }
        namespace Maps { partial class Scene<T> { {{Marked}} public readonly partial record struct Line<TTag>(Vector3 D, Vector3 M); } }
        """,
        "Vector3");

    [Fact]
    public void OtherStateIsKeptOrDefault() => GeometryCheck.Works(
        $$"""
        {{Marked}} partial struct Line { [PluckerMoment] public Vector3 M; public string Name = "new"; [PluckerDirection] public Vector3 D; public int Id = 7; public Line() { } }
        {{Marked}} partial struct Primary(int id) { public int Id { get; } = id; [PluckerMoment] public Vector3 M { get; } [PluckerDirection] public Vector3 D { get; } }
        """,
        "Vector3", "D M");

    [Fact]
    public void CoordinatesMayBeScattered() => GeometryCheck.Works(
        $$"""
        {{Marked}} partial struct Line
        {
            [PluckerDirection] public double Dx; [PluckerMoment] public double Mx; public string Name;
            [PluckerDirection] public double Dy; [PluckerMoment] public double My; public int Id;
            [PluckerDirection] public double Dz; [PluckerMoment] public double Mz;
        }
        """,
        Tuple, "Dx Dy Dz Mx My Mz");

    [Theory]
    [InlineData("readonly record struct V(double X, double Y, double Z);")]
    [InlineData("readonly struct V { public readonly float a, b, c; public V(float a) => throw new InvalidOperationException(); }")]
    [InlineData("[StructLayout(LayoutKind.Auto)] struct V { public double X { get; } public double Y { get; } public double Z { get; } }")]
    [InlineData("[InlineArray(3)] struct V { private float element; }")]
    [InlineData("unsafe struct V { public fixed double Items[3]; }")]
    [InlineData("struct V { public Vector2 Xy; public float Z; }")]
    public void AVectorNeedsNoOperatorsOrConstructors(string vector) => GeometryCheck.Works($"{vector} {Marked} readonly partial record struct Line(V D, V M);", "V");

    [Fact]
    public void AVectorWithHiddenFieldsIsUsedThroughItsProperties() => GeometryCheck.Works(
        $$"""
        struct V
        {
            private double z, y, x;
            public double X { get { return x; } set { x = value; } }
            public double Y { get { return y; } set { y = value; } }
            public double Z { get { return z; } set { z = value; } }
        }

        {{Marked}} partial struct Line { public V D, M; }
        """,
        "V", isReversed: true);

    [Fact]
    public void WithoutOneVectorTypeTheMembersUseTuples() => GeometryCheck.Works(
        $$"""
        record struct V(float X, float Y, float Z);
        struct Six { public double A, B, C, D, E, F; }
        {{Marked}} partial struct Unlike { public V D; public Vector3 M; }
        {{Marked}} partial struct Whole { public Six All; }
        {{Marked}} partial struct Tuples { public (double A, double B, double C) D, M; }
        {{Marked}} [InlineArray(6)] partial struct Inline { private double element; }
        {{Marked}} unsafe partial struct Buffers { public fixed float D[3], M[3]; }
        """,
        Tuple);

    [Fact]
    public void AVectorThatNoPublicMemberMayNameGivesWayToTuples() => GeometryCheck.Works(
        $$"""
        record struct Internal(float X, float Y, float Z);
        [Obsolete("Gone", true)] record struct Gone(float X, float Y, float Z);
        {{Marked}} public partial struct Public { internal Internal D, M; }
        {{Marked}} partial struct Own { private V d, m; private struct V { public double X, Y, Z; } }
        {{Marked}} partial struct Retired { [Obsolete] public Gone D, M; }
        """,
        Tuple);

    [Fact]
    public void APrivateLineMayUseAPrivateVector() => GeometryCheck.Works(
        $"public partial class Scene {{ record struct V(float X, float Y, float Z); {Marked} partial record struct Line(V D, V M); }}", "V");

    [Theory]
    [InlineData("Obsolete")]
    [InlineData("Obsolete(\"Gone\", true)")]
    [InlineData("Experimental(\"NEW001\")")]
    public void RetiredMembersDrawNoWarning(string attribute) => GeometryCheck.Works(
        $$"""
        struct V { [{{attribute}}] public float X; public float Y, Z; }
        {{Marked}} partial struct Line { [{{attribute}}] public V D { get; } public V M; }
        """,
        "V");

    [Fact]
    public void CSharp9OnNetStandardIsEnough() => GeometryCheck.Works(
        new Project($$"""
            struct V { public float X, Y, Z; }
            {{Marked}} partial struct Line { public V D { get; } public V M; }
            """)
        { Framework = Framework.Standard20, Language = LanguageVersion.CSharp9 },
        "V");

    [Fact]
    public void NetStandard21KeepsOtherState() => GeometryCheck.Works(
        new Project($$"""
            {{Marked}} partial struct Line { [PluckerMoment] public Vector3 M; public string Name; [PluckerDirection] public Vector3 D; }
            """)
        { Framework = Framework.Standard21 },
        "Vector3", "D M");

    [Fact]
    public void AnInitialiserNeverSeesTheDefaultLineThatItWouldReject()
    {
        const string Checked = """
            readonly partial struct Line(Vector3 d, Vector3 m)
            {
                public Vector3 D { get; } = d != Vector3.Zero ? d : throw new ArgumentException();
                public Vector3 M { get; } = m;
            }
            """;

        GeometryCheck.Works(Marked + Checked, "Vector3");
        new Build(new Project(Marked + Checked) { Framework = Framework.Standard21 }).AssertReports("PLK023");
        new Build(new Project("[Plucker]" + Checked) { Framework = Framework.Standard21 }).AssertClean();
    }

    [Fact]
    public void TheLibraryMayBeAliased()
    {
        CSharpCompilation input = new Project("struct Unused;").Compilation();
        MetadataReference library = input.References.Single(reference => Path.GetFileName(reference.Display) == "PluckerGen.dll");
        input = input.RemoveAllSyntaxTrees().ReplaceReference(library, library.WithAliases(["Lines"])).AddSyntaxTrees(CSharpSyntaxTree.ParseText(
            "extern alias Lines; [Lines::PluckerGen.Plucker(Geometry = true)] partial record struct Line(System.Numerics.Vector3 D, System.Numerics.Vector3 M);"));

        CSharpGeneratorDriver.Create(new PluckerGenerator()).RunGeneratorsAndUpdateCompilation(input, out Compilation output, out _);
        Assert.DoesNotContain(output.GetDiagnostics(), found => found.Severity >= DiagnosticSeverity.Warning);
        Assert.NotEmpty(output.GetTypeByMetadataName("Line")!.GetMembers("TryTriangulate"));
    }

    [Fact]
    public void NoMemberGoesThroughOneOfTheUsers()
    {
        Assembly assembly = new Build($$"""
            {{Marked}} partial record struct Line(Vector3 D, Vector3 M)
            {
                public static Line FromPointAndDirection(Vector3 p, Vector3 d) => throw new InvalidOperationException();
                public Line Corrected(float weight) => throw new InvalidOperationException();
                public Line Transformed(ReadOnlySpan<float> rows) => throw new InvalidOperationException();
                public Vector3 ClosestPoint(Vector3 p) => throw new InvalidOperationException();
                public bool TryIntersectPlane(Vector3 n, float d, out Vector3 hit) => throw new InvalidOperationException();
                public float DistanceTo(Line line) => -1;
                public int Project => 0;

                public static float[] Run()
                {
                    Line line = FromPoints(new(0, 0, 2), new(1, 0, 2)).Transformed(Matrix4x4.CreateTranslation(0, 0, 3));
                    return [line.DistanceTo(Vector3.Zero), line.DistanceTo(line)];
                }
            }
            """).AssertClean().Load();

        Assert.Equal([5, -1], (float[])assembly.GetType("Line")!.GetMethod("Run")!.Invoke(null, null)!);
    }

    [Fact]
    public void AMatrix4x4MovesALineAsItMovesPoints()
    {
        Type line = new Build($"{Marked} partial record struct Line(Vector3 D, Vector3 M);").AssertClean().Load().GetType("Line")!;
        var matrix = new Matrix4x4(1, 2, 3, 9, -4, 5, 6, 9, 7, 8, -2, 9, 10, 11, 12, 9);
        Vector3 from = new(1, 0, 2), to = new(-3, 1, 1);
        object? Join(Vector3 p, Vector3 q) => line.GetMethod("FromPoints")!.Invoke(null, [p, q]);

        Assert.Equal(Join(Vector3.Transform(from, matrix), Vector3.Transform(to, matrix)), line.GetMethod("Transformed", [typeof(Matrix4x4)])!.Invoke(Join(from, to), [matrix]));
    }

    [Fact]
    public void AStructWithoutTheFlagGetsNothing() => Assert.DoesNotContain(
        new Build("[Plucker] partial record struct Line(Vector3 D, Vector3 M);").AssertClean().Generated,
        file => file.SourceText.ToString().Contains("Geometry", StringComparison.Ordinal));
}
