using Microsoft.CodeAnalysis.CSharp;

namespace PluckerGen.Generator.Tests.Shapes;

/// <summary>Vectors of vectors, vectors with hidden fields, and one vector as a whole line.</summary>
public class NestedVectorTests
{
    private const string Inner = """
        public struct Hidden { float x, y; public float X { get => x; set => x = value; } public float Y { get => y; set => y = value; } }
        public readonly record struct Frozen(float X, float Y);
        public partial struct Open { public float X, Y; }
        [InlineArray(2)] public struct Two { private float element; }
        """;

    public static TheoryData<string> Vectors =>
    [
        "public struct V { public Vector3 Xyz; public float W; }",
        "public struct V { public float S; public readonly Vector2 A; public readonly Frozen B; public readonly Two C; public readonly Hidden D; }",
        "public struct V { public Frozen A { get; set; } public Two B { get; set; } public Hidden C { get; set; } }",
        "public readonly record struct V(float S, Frozen A, Two B, Vector2 C);",
        "public readonly record struct V(Hidden A, float S, Open B);",
        "public readonly struct V { public Hidden A { get; } public Open B { get; } }",
        "public record struct Pair<T>(T A, T B); public readonly record struct V(Pair<Pair<(float, Frozen)>> Deep);",
        "[StructLayout(LayoutKind.Explicit)] public struct V { [field: FieldOffset(8)] public Frozen A { get; } [FieldOffset(0)] public float S; }",
        "public struct V { public double X { get; set => field = value; } public double Y { get => field; set; } public double Z { get; set; } }",
    ];

    [Theory]
    [MemberData(nameof(Vectors))]
    public void TheUsersOwnWork(string vector) => Shape.Works(new Project([.. VectorTests.LinesOf("V").Files, vector, Inner]));

    [Fact]
    public void ThoseOfAnotherProjectWork()
    {
        var library = new Build(Inner + "public readonly record struct V(Frozen A, Hidden B, Open C) { public Hidden D { get; } }").AssertClean();
        library.Load();

        Shape.Works(VectorTests.LinesOf("V") with { References = [library.Metadata] });
        Shape.Works(VectorTests.LinesOf("V") with { References = [library.Output.ToMetadataReference()] });
    }

    // As in Unity.Mathematics, where swizzles are properties and the quaternion wraps a float4.
    [Fact]
    public void UnitysQuaternionWorksInUnitysLanguage() => Shape.Works(new Project("""
        [Serializable] public partial struct float4
        {
            public float x, y, z, w;
            public static readonly float4 zero;
            public float4 wzyx { get => throw new Exception(); set => throw new Exception(); }
            public float this[int index] { get => throw new Exception(); set => throw new Exception(); }
        }
        [Serializable] public partial struct @quaternion { public float4 value; public static readonly @quaternion identity; }
        [Plucker] partial struct Pose { public @quaternion Real, Dual; }
        """)
    { Framework = Framework.Standard21, Language = LanguageVersion.CSharp9 });

    [Fact]
    public void APlaneIsReadInItsOwnOrderOnEveryFramework() => Assert.All([Framework.Net, Framework.Standard21], framework =>
        Shape.Works(new Project("[Plucker] partial struct Line { public Plane D; public Vector4 M; }") { Framework = framework }));

    [Theory]
    [InlineData("partial struct Line { public Vector4 Both; }")]
    [InlineData("readonly partial record struct Line((double, double, double, double, double, double) Both);")]
    [InlineData("partial struct Line { public (Vector3, Vector3) Both { get; } }")]
    public void OneVectorMayHoldBothHalves(string declaration) => Shape.Works("[Plucker] " + declaration);

    // The fields are reversed and in other units, so only the accessors give the right answer.
    [Fact]
    public void HiddenFieldsAreReachedOnlyThroughTheirProperties()
    {
        Type line = new Build("""
            struct V
            {
                double z, y, x;
                public double X { get => x / 4; set => x = 4 * value; }
                public double Y { get => -y; set => y = -value; }
                public double Z { get => z; set => z = value; }
            }
            [Plucker] partial record struct Line(V D, V M)
            {
                public static double[][] Run(double[] v)
                {
                    var line = new Line(new V { X = v[0], Y = v[1], Z = v[2] }, new V { X = v[3], Y = v[4], Z = v[5] });
                    Line[] batch = [.. Enumerable.Repeat(line, 40)];
                    Correct(batch);
                    return [.. batch.Append(line.Corrected()).Select(l => new[] { l.D.X, l.D.Y, l.D.Z, l.M.X, l.M.Y, l.M.Z })];
                }
            }
            """).AssertClean().Load().GetType("Line")!;
        double[] input = Answers.RandomLine(new Random(1), 3), expected = Answers.Nearest(input, 1);

        Assert.All((double[][])line.GetMethod("Run")!.Invoke(null, [input])!, result => Assert.Equal(expected, result, (a, b) => Math.Abs(a - b) < 1e-14));
    }

    [Fact]
    public void AVectorBesideMarkedHalvesStaysOtherState() => Shape.Works(
        Inner + "[Plucker] partial struct Line { public Plane Mirror; [PluckerDirection] public Vector2 D; public Hidden Pixel; [PluckerMoment] public Vector2 M; }", "D M");

    [Theory]
    [InlineData("struct V { float x; public float X { get => x; set => x = value; } }")]
    [InlineData("struct V { int id; public float X { get; set; } public float Y { get; set; } public float Z => 0; }")]
    [InlineData("struct V { int id; public float X { get; set; } public float Y { get; set; } public float Z; }")]
    [InlineData("struct V { int id; public float X { get; set; } public float Y { get; set; } public float W { get; set; } }")]
    [InlineData("struct V { int id; public float X { get; set; } public double Y { get; set; } }")]
    [InlineData("struct V { int id; public float X { get; set; } public float Y { get; private set; } }")]
    [InlineData("struct V { public Vector2 A; public (double, double) B; }")]
    [InlineData("[InlineArray(2)] struct V { public Vector2 Element; }")]
    public void WhatIsNotWhollyAVectorIsRefused(string vector) => Mistake.Draws("PLK008", "[Plucker] partial struct Line { public V [|D|], M; } " + vector);

    [Fact]
    public void AnOverlapIsFoundAtAnyDepth() => Mistake.Draws("PLK020", """
        [StructLayout(LayoutKind.Explicit)] struct Union { [FieldOffset(0)] public Vector2 A; [FieldOffset(4)] public float [|B|]; }
        [Plucker] partial struct Line { public (Union, float) D, M; }
        """);

    [Fact]
    public void ALineWithMarksIsNotReadAsOneVector() => Mistake.Draws("PLK025", """
        [Plucker] partial record struct Inner([PluckerMoment] Vector3 M, [PluckerDirection] Vector3 D);
        [Plucker] partial record struct Outer(Inner [|Both|]);
        """);

    [Theory]
    [InlineData("struct V { public V A, B; }")]
    [InlineData("struct V { public Grows<float> A; } struct Grows<T> { public Grows<(T, T)> Next; }")]
    public void AStructThatContainsItselfIsRefused(string vector) => Assert.Equal(
        ["PLK008"], CSharpGeneratorDriver.Create(new PluckerGenerator()).RunGenerators(new Project(vector + "[Plucker] partial struct Line { public V D, M; }").Compilation())
            .GetRunResult().Diagnostics.Select(found => found.Id));
}
