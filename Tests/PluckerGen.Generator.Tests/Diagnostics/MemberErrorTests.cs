namespace PluckerGen.Generator.Tests.Diagnostics;

public class MemberErrorTests
{
    private const string Marks = "[PluckerDirection] and [PluckerMoment]";

    [Theory]
    [InlineData("int")]
    [InlineData("Half")]
    [InlineData("decimal")]
    [InlineData("float?")]
    [InlineData("string")]
    [InlineData("(int, int, int)")]
    public void OtherNumbersAreRefused(string type) => Mistake.Draws(
        "PLK005", $"[Plucker] partial struct Line {{ public {type} [|D|], M; }}",
        $"'D' has type '{type}', which does not hold float or double coordinates; change its type or, if it is other state, put {Marks} on the coordinates alone");

    [Theory]
    [InlineData("T")]
    [InlineData("(T, T, T)")]
    public void AGenericScalarIsRefused(string type) => Mistake.Draws(
        "PLK006", $"[Plucker] partial struct Line<T> where T : INumber<T> {{ public {type} [|D|], M; }}",
        "The coordinates of 'D' have the generic type 'T'; declare one struct with float and one with double");

    [Theory]
    [InlineData("float[]")]
    [InlineData("List<double>")]
    [InlineData("Memory<float>")]
    public void ARunTimeLengthIsRefused(string type) => Mistake.Draws(
        "PLK007", $"[Plucker] partial struct Line {{ public {type} [|D|], M; }}",
        $"'D' has type '{type}', whose length is known only at run time; use a vector, an [InlineArray] or a fixed buffer, or call PluckerCorrection");

    [Theory]
    [InlineData("Complex", "")]
    [InlineData("Vector<float>", "")]
    [InlineData("Vector128<float>", "")]
    [InlineData("V", "struct V { private float x, y, z; }")]
    [InlineData("V", "struct V { public float X, Y; public int Id; }")]
    [InlineData("V", "struct V { public float X, Y; public double Z; }")]
    public void AnOpaqueVectorIsRefused(string type, string declaration) => Mistake.Draws(
        "PLK008", $"using System.Runtime.Intrinsics; [Plucker] partial struct Line {{ public {type} [|D|], M; }} {declaration}",
        $"'D' has type '{type}', whose coordinates cannot be read and written; use a struct of accessible floats or doubles, or one that stores its coordinates inside itself and has them all as public, settable X, Y and Z properties");

    [Fact]
    public void MixedPrecisionIsRefused() => Mistake.Draws(
        "PLK009", "[Plucker] partial struct Line { public Vector3 D; public (double, double, double) [|M|]; }",
        $"'M' holds double, but 'D' holds float; use one type or, if it is other state, put {Marks} on the coordinates alone");

    [Theory]
    [InlineData("struct Line { [[|PluckerDirection|]] static Vector3 D; [PluckerMoment] Vector3 M; }")]
    [InlineData("struct Line { Vector3 d; [[|PluckerDirection|]] Vector3 D => d; [PluckerMoment] Vector3 M; }")]
    [InlineData("struct Line { Vector3 [|D|] { get; set => field = Vector3.Normalize(value); } Vector3 M; }")]
    [InlineData("struct Line { [PluckerDirection] Vector3 [|D|] { get => -field; set; } [PluckerMoment] Vector3 M; }")]
    [InlineData("struct Line { partial Vector3 D { get; set; } partial Vector3 [|D|] { get; set => field = -value; } Vector3 M; }")]
    public void CoordinatesBehindLogicAreRefused(string declaration) => Mistake.Draws(
        "PLK017", $"[Plucker] partial {declaration}",
        "'D' is not an instance field or a plain auto-property, so it cannot hold coordinates; keep them in one that is, and put any mark there");

    [Theory]
    [InlineData("struct Line(Vector3 [|d|], Vector3 m) { public Vector3 D => d; public Vector3 M => m; }")]
    [InlineData("struct Line([[|PluckerDirection|]] Vector3 d) { public Vector3 D = d; [PluckerMoment] public Vector3 M; }")]
    public void CoordinatesInAParameterAreRefused(string declaration) => Mistake.Draws(
        "PLK018", $"[Plucker] partial {declaration}",
        "Generated methods cannot reach the parameter 'd'; store it in a field or an auto-property, and put any mark there");

    [Theory]
    [InlineData("[Plucker, StructLayout(LayoutKind.Auto)] partial struct S { public Vector3 A; }", "partial struct S { public Vector3 [|B|]; }")]
    [InlineData("[Plucker] partial struct Line { S d, m; } [StructLayout(LayoutKind.Auto)] partial struct S { public float A; }", "partial struct S { public float [|B|]; }")]
    public void AnOrderThatDependsOnFilesIsRefused(string first, string second) =>
        Mistake.Draws("PLK019", new Project(first, second), "'B' and 'A' are in different files, so neither comes first; declare them in one file");

    [Theory]
    [InlineData("[Plucker] partial struct S { [FieldOffset(0)] public Vector3 A; [FieldOffset(8)] public Vector3 [|B|]; }")]
    [InlineData("struct S { [FieldOffset(0)] public float A, [|B|]; } [Plucker] partial struct Line { S d, m; }")]
    public void OverlapIsRefused(string source) => Mistake.Draws(
        "PLK020", "[StructLayout(LayoutKind.Explicit)] " + source,
        $"'B' shares memory with 'A'; change its FieldOffset, or put {Marks} on one view of the coordinates only");
}
