namespace PluckerGen.Generator.Tests.Shapes;

/// <summary>A vector's X, Y and Z properties count only if it holds them itself, and has no other coordinates.</summary>
public class HiddenStateTests
{
    private const string Line = "[Plucker] partial struct Line { public V D, M; }";
    private const string Box = "public class Box { public float[] Items = []; }";

    [Theory]
    [InlineData("float[] d;", "d[#]")]
    [InlineData("float* d;", "d[#]")]
    [InlineData("Memory<float> d;", "d.Span[#]")]
    [InlineData("Box d;", "d.Items[#]")]
    [InlineData("float scale; (int Id, Box Box) d;", "d.Box.Items[#]")]
    [InlineData("float scale; nint d;", "((float*)d)[#]")]
    public void CoordinatesThatACopyWouldShareAreRefused(string state, string element) => AssertRefused(Vector(state, element));

    [Theory]
    [InlineData("Vector4 d; public float S { get => d.W; set => d.W = value; }")]
    [InlineData("fixed float d[4]; public float S { get => d[3]; set => d[3] = value; }")]
    [InlineData("Vector3 d; public float S;")]
    public void AFourthCoordinateOfAnotherNameIsNotLeftBehind(string state) => AssertRefused(Vector(state, "d[#]"));

    [Theory]
    [InlineData("Vector3 d; Box? owner;")]
    [InlineData("Vector4 d; public float this[int i] { get => d[i]; set => d[i] = value; }")]
    [InlineData("Vector3 d; public float Length { get => d.Length(); set => d *= value / d.Length(); }")]
    public void OtherStateAndOtherViewsAreNoObstacle(string state)
    {
        Type line = new Build(Vector(state, "d[#]") + """
            [Plucker] partial record struct Line(V D, V M)
            {
                public static float[] Run()
                {
                    Line line = new(new V { Z = 1 }, new V { X = 2, Z = 3 }), corrected = line.Corrected(0);
                    return [line.M.Z, corrected.M.X, corrected.M.Z];
                }
            }
            """).AssertClean().Load().GetType("Line")!;

        Assert.Equal([3, 2, 0], (float[])line.GetMethod("Run")!.Invoke(null, null)!);
    }

    [Fact]
    public void AReferenceAssemblysPlaceholdersSayNothing() =>
        new Build(new Project(Line) { References = [new Build(Vector("object _dummy; int _dummyPrimitive;", "_dummyPrimitive").Replace("= value", "= 0", StringComparison.Ordinal)).Metadata] }).AssertClean();

    private static string Vector(string state, string element) => $"{Box} public unsafe struct V {{ {state} "
        + string.Concat("XYZ".Select((axis, i) => $"public float {axis} {{ get => {element}; set => {element} = value; }} ".Replace('#', (char)('0' + i)))) + "}";

    private static void AssertRefused(string vector)
    {
        new Build(vector + Line).AssertReports("PLK008");
        new Build(new Project(Line) { References = [new Build(vector).Metadata] }).AssertReports("PLK008");
    }
}
