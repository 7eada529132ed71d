namespace PluckerGen.Generator.Tests.Shapes;

public class BufferTests
{
    [Theory]
    [InlineData(3, "partial struct Line { public Half D, M; }")]
    [InlineData(9, "readonly partial struct Line { public readonly Half D, M; }")]
    [InlineData(3, "readonly partial record struct Line(Half D, Half M);")]
    [InlineData(70, "readonly partial record struct Line(Half D, Half M);")]
    [InlineData(70, "partial struct Line { public Half D { get; } public Half M { get; set; } }")]
    [InlineData(6, "partial struct Line { public Half Both; }")]
    [InlineData(18, "readonly partial record struct Line(Half Both);")]
    public void InlineArraysWorkAsMembers(int length, string declaration) => Shape.Works($$"""
        namespace Geometry;
        [InlineArray({{length}})] struct Half { private float element; }
        [Plucker] {{declaration}}
        """);

    [Theory]
    [InlineData(6, "private float element;")]
    [InlineData(20, "public double Element;")]
    [InlineData(140, "private double element;")]
    [InlineData(4, "public float Element { get; set; }")]
    public void TheStructItselfMayBeAnInlineArray(int length, string element) =>
        Shape.Works($"[Plucker, InlineArray({length})] partial struct Line {{ {element} }}");

    [Fact]
    public void GenericInlineArraysWork() => Shape.Works("""
        [InlineArray(3)] struct Three<T> { private T element; }
        [Plucker] partial struct Line { public Three<double> D; public InlineArray3<double> M; }
        """);

    [Theory]
    [InlineData("struct Line { public fixed float D[3], M[3]; }")]
    [InlineData("struct Line { private fixed double both[8]; }")]
    [InlineData("struct Line { public fixed float D[10], M[10]; }")]
    [InlineData("struct Line { public fixed double Both[200]; }")]
    [InlineData("struct Line { public fixed float D[3]; public Vector3 M { get; } }")]
    [InlineData("struct Line { public fixed float D[3]; public Vector3 M { get; init; } }")]
    public void FixedBuffersWork(string declaration) => Shape.Works($"[Plucker] unsafe partial {declaration}");

    [Fact]
    public void OnlyTheBufferNeedBeUnsafe() => Shape.Works("[Plucker] partial struct Line { public unsafe fixed float Both[6]; }");

    [Fact]
    public void AWrappedFixedBufferMayHoldBothHalves() => Shape.Works("""
        unsafe struct Twenty { public fixed float Values[20]; }
        [Plucker] readonly partial record struct Line(Twenty Both);
        """);

    [Theory]
    [InlineData("Lmpc", "float")]
    [InlineData("BsLsvd", "double")]
    public void TheLargestDimensionGeneratesAndRuns(string method, string scalar) => Shape.Works($$"""
        [InlineArray(1024)] struct Long { private {{scalar}} element; }
        [Plucker(1024, Method = CorrectionMethod.{{method}})] partial struct Line { public Long D, M; }
        """);

    [Fact]
    public void TheLargestDimensionMayBeLooseScalars() =>
        Shape.Works($"[Plucker(1024)] partial struct Line {{ public float {string.Join(", ", Enumerable.Range(0, 2048).Select(i => $"C{i}"))}; }}");

    [Theory]
    [InlineData("[Plucker([|int.MaxValue|])] partial struct Line { public Vector3 D, M; }")]
    [InlineData("[Plucker] unsafe partial struct Line { public fixed float [|D|][1025], M[1025]; }")]
    [InlineData("[Plucker] partial struct Line { public Huge [|D|], M; } [InlineArray(int.MaxValue)] struct Huge { float element; }")]
    public void AnAbsurdSizeIsRefused(string source) => Mistake.Draws("PLK013", source);
}
