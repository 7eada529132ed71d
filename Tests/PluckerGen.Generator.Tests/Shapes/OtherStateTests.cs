namespace PluckerGen.Generator.Tests.Shapes;

public class OtherStateTests
{
    [Theory]
    [InlineData("public string Name; public object? Tag;")]
    [InlineData("public byte Flags; public long Id; public DateTime? Seen;")]
    [InlineData("public float Weight; public Vector3 Origin;")]
    [InlineData("public event Action? Changed;")]
    [InlineData("public int Count { get; set => field = value < 0 ? value : throw new Exception(); }")]
    [InlineData("public unsafe int* Pixel; public unsafe fixed byte Colour[3];")]
    [InlineData("[Obsolete(\"Gone\", true)] public int Old;")]
    public void UnmarkedStateIsCarriedOver(string state) => Shape.Works(
        $$"""
        [Plucker] partial struct Fields { [PluckerMoment] public Vector3 M; {{state}} [PluckerDirection] public Vector3 D; }
        [Plucker] partial struct GetOnly { {{state}} [PluckerMoment] public Vector3 M { get; } [PluckerDirection] public Vector3 D { get; } }
        """,
        "D M");

    [Theory]
    [InlineData("record struct Line(int Id, [PluckerMoment] Vector3 M, [property: PluckerDirection] Vector3 D);", "D M")]
    [InlineData("record struct Line([field: PluckerDirection] Vector3 D, string Name, [PluckerMoment][property: PluckerMoment] Vector3 M);", "D M")]
    [InlineData("record struct Line([PluckerMoment] Vector3 M, [PluckerDirection] Vector3 D) { public Vector3 M = M; }", "D M")]
    [InlineData("struct Line { [PluckerMoment] public Vector3 M; [PluckerDirection] public Vector3 D; }", "D M")]
    [InlineData("struct Line { [PluckerDirection] public float A, B; [PluckerMoment] public float C, D; }", "A B C D")]
    [InlineData("struct Line { [PluckerDirection] float a; [PluckerMoment] float b; [PluckerDirection] float c; [PluckerMoment] float d; }", "a c b d")]
    [InlineData("struct Line { [PluckerDirection] Vector2 A { get; } [PluckerDirection] Vector2 B { get; } [PluckerMoment] float c; [PluckerMoment] Vector3 d; }", "A B c d")]
    public void MarksChooseTheCoordinates(string declaration, string coordinates) => Shape.Works($"[Plucker] partial {declaration}", coordinates);

    [Theory]
    [InlineData("LayoutKind.Sequential, Size = 32", "public Vector3 D, M;")]
    [InlineData("LayoutKind.Sequential, Size = 25", "public Vector3 D, M;")]
    [InlineData("LayoutKind.Sequential, Pack = 1", "public byte Id; [PluckerDirection] public Vector3 D; [PluckerMoment] public readonly Vector3 M;")]
    [InlineData("LayoutKind.Auto", "public Vector3 D, M;")]
    [InlineData("LayoutKind.Explicit", "[FieldOffset(12)] public Vector3 D; [FieldOffset(0)] public Vector3 M;")]
    [InlineData("LayoutKind.Explicit", "[FieldOffset(0)] public Vector3 D; [FieldOffset(16)] public Vector3 M;")]
    [InlineData("LayoutKind.Explicit", "[field: FieldOffset(1)] public Vector3 D { get; } [FieldOffset(14)] public Vector3 M;")]
    [InlineData("LayoutKind.Explicit", "[FieldOffset(0), PluckerDirection] Vector3 D; [FieldOffset(12), PluckerMoment] Vector3 M; [FieldOffset(0)] float view;")]
    public void AnyLayoutWorks(string layout, string members) =>
        Shape.Works($"[Plucker, StructLayout({layout})] partial struct Line {{ {members} }}", "D M");

    [Fact]
    public void MarkedHalvesMayBeInDifferentFiles() => Shape.Works(
        new Project(
            "[StructLayout(LayoutKind.Auto)] partial struct Line { [PluckerMoment] public Vector3 M; }",
            "[Plucker] partial struct Line { public string Name; }",
            "partial struct Line { [PluckerDirection] public Vector3 D; }"),
        "D M");

    [Fact]
    public void FixedBuffersMayBeMarked() => Shape.Works(
        "[Plucker] unsafe partial struct Line { [PluckerMoment] fixed float m[12]; string name; [PluckerDirection] fixed float d[12]; }", "d m");

    [Fact]
    public void ALongLineKeepsItsReferences() => Shape.Works(
        """
        [InlineArray(100)] struct Long { private double element; }
        [Plucker] readonly partial record struct Line(string Name, [PluckerMoment] Long M, [PluckerDirection] Long D);
        """,
        "D M");
}
