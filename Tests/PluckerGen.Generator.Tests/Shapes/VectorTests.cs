using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Tests.Shapes;

public class VectorTests
{
    private static readonly MetadataReference[] Libraries =
    [
        .. new[] { "GodotSharp", "Stride.Core.Mathematics", "Stride.Core", "Silk.NET.Maths", "MathNet.Spatial", "MathNet.Numerics" }
            .Select(name => MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, name + ".dll"))),
    ];

    public static TheoryData<string> OwnVectors =>
    [
        "public struct V { public float X, Y, Z; public static V Zero; public readonly float Sum => X + Y + Z; }",
        "public readonly struct V { public readonly double X, Y, Z; public V(double z, double y, double x) => throw new Exception(); }",
        "public record struct V(float X, float Y);",
        "public readonly record struct V(double X, double Y, double Z);",
        "public readonly struct V { public float X { get; } public float Y { get; } public float Z { get; } }",
        "public struct V { public required float X { get; init; } public float Y { get; private set; } public float @in; }",
        "[StructLayout(LayoutKind.Auto)] public readonly record struct V(float X, float Y, float Z);",
        "[StructLayout(LayoutKind.Sequential, Size = 16)] public readonly record struct V(float X, float Y, float Z);",
        "[StructLayout(LayoutKind.Explicit)] public struct V { [FieldOffset(8)] public float X; [FieldOffset(0)] public float Y; [FieldOffset(4)] public float Z; }",
        "[StructLayout(LayoutKind.Explicit)] public struct V { [field: FieldOffset(12)] public float X { get; } [field: FieldOffset(0)] public float Y { get; } }",
        "[InlineArray(3)] public struct V { private float element; }",
        "public unsafe struct V { public fixed double Values[3]; }",
    ];

    [Theory]
    [InlineData("Vector2")]
    [InlineData("Vector4")]
    [InlineData("Quaternion")]
    [InlineData("(float, float, float)")]
    [InlineData("(double X, double Y, double Z)")]
    [InlineData("(float A, float, float, float, float, float, float, float H, float I)")]
    [InlineData("ValueTuple<float, float>")]
    public void TheFrameworksVectorsWork(string type) => Shape.Works(LinesOf(type));

    [Theory]
    [InlineData("Godot.Vector3")]
    [InlineData("Godot.Quaternion")]
    [InlineData("Stride.Core.Mathematics.Vector3")]
    [InlineData("Stride.Core.Mathematics.Double3")]
    [InlineData("Silk.NET.Maths.Vector3D<float>")]
    [InlineData("Silk.NET.Maths.Vector4D<double>")]
    [InlineData("MathNet.Spatial.Euclidean.Vector3D")]
    [InlineData("MathNet.Spatial.Euclidean.Vector2D")]
    public void OtherLibrariesVectorsWork(string type) => Shape.Works(LinesOf(type) with { References = Libraries });

    [Theory]
    [MemberData(nameof(OwnVectors))]
    public void TheUsersOwnVectorsWork(string vector) => Shape.Works(new Project([.. LinesOf("V").Files, vector]));

    // An editor hands the generator a referenced project's source, and a build its metadata.
    [Theory]
    [MemberData(nameof(OwnVectors))]
    public void VectorsFromAnotherProjectWork(string vector)
    {
        var library = new Build(vector).AssertClean();
        library.Load();

        Shape.Works(LinesOf("V") with { References = [library.Metadata] });
        Shape.Works(LinesOf("V") with { References = [library.Output.ToMetadataReference()] });
    }

    [Theory]
    [InlineData("PLK008", "public struct V { public float U { get => -field; set; } public float Y { get; set; } }")]
    [InlineData("PLK008", "public struct V { public float U { get; set => field = -value; } public float Y { get; set; } }")]
    [InlineData("PLK008", "[StructLayout(LayoutKind.Explicit)] public struct V { [field: FieldOffset(1)] public float X { get; } [FieldOffset(8)] public float Y; }")]
    [InlineData("PLK008", "public struct V { internal float X, Y, Z; }")]
    [InlineData("PLK020", "[StructLayout(LayoutKind.Explicit)] public struct V { [FieldOffset(0)] public float X, R; [FieldOffset(4)] public float Y; }")]
    public void AReferencedVectorIsRefusedAtTheMemberThatUsesIt(string id, string vector)
    {
        var library = new Build(vector).AssertClean();
        var project = new Project("[Plucker] partial struct Line { public V [|D|], M; }");

        Mistake.Draws(id, project with { References = [library.Metadata] });
        Mistake.Draws(id, project with { References = [library.Output.ToMetadataReference()] });
    }

    [Fact]
    public void AReferencedVectorMayBeSplitOverFiles()
    {
        var library = new Build(new Project(
            "[StructLayout(LayoutKind.Sequential)] public partial struct V { public float Z { get; } }",
            "partial struct V { public float Y { get; } }",
            "partial struct V { public float X { get; } }"));
        library.Load();

        Shape.Works(LinesOf("V") with { References = [library.Metadata] });
        Shape.Works(LinesOf("V") with { References = [library.Output.ToMetadataReference()] });
    }

    [Fact]
    public void AVectorBehindAnExternAliasWorks()
    {
        var library = new Build("namespace Maths { public readonly record struct V<T>(T X, T Y, T Z); }").AssertClean();
        library.Load();

        Shape.Works(new Project("extern alias Old;" + LinesOf("Old::Maths.V<float>").Files[0]) { References = [library.Metadata.WithAliases(["Old"])] });
    }

    [Fact]
    public void ARedeclaredComponentKeepsItsPlace()
    {
        const string Vector = "public readonly record struct V(float X, float Y, float Z) { public float X { get; } = X; }";
        const string Line = """
            [Plucker] partial record struct Line(V D, Vector3 M)
            {
                public static bool IsScaled() => new Line(new V(0, 0, 2), default).WithUnitDirection().D == new V(0, 0, 1);
                public static float Residual() => new Line(new V(1, 2, 3), new Vector3(100, 10, 1)).KleinResidual();
            }
            """;
        var library = new Build(Vector).AssertClean();
        library.Load();

        Assert.All([new Project(Line, Vector), new Project(Line) { References = [library.Metadata] }], project =>
        {
            Type line = new Build(project).AssertClean().Load().GetType("Line")!;
            Assert.Equal(true, line.GetMethod("IsScaled")!.Invoke(null, null));
            Assert.Equal(123f, line.GetMethod("Residual")!.Invoke(null, null));
        });
    }

    [Fact]
    public void GenericAndPrivateVectorsWork() => Shape.Works("""
        [Plucker] readonly partial struct Line
        {
            private readonly record struct V<T>(T X, T Y, T Z);
            private V<double> D { get; }
            private readonly V<double> m;
        }
        """);

    [Fact]
    public void AVectorMayCarryItsFrameInItsType() => Shape.Works("""
        readonly record struct V<TFrame>(float X, float Y, float Z);
        [Plucker] readonly partial record struct Line<TFrame>(V<TFrame> D, V<string?> M);
        """);

    [Fact]
    public void TheHalvesMayHaveDifferentTypes() => Shape.Works("""
        [Plucker] partial struct Mixed { public Quaternion D; public (float, float, float, float) M; }
        [Plucker] partial struct Alike { public Vector4 D; public Quaternion M; }
        """);

    /// <summary>One line for each way in which a member is written.</summary>
    internal static Project LinesOf(string type) => $$"""
        [Plucker] partial struct Fields { public {{type}} D; public readonly {{type}} M; }
        [Plucker] partial struct Properties { public {{type}} D { get; set; } public {{type}} M { get; } }
        """;
}
