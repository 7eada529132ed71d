namespace PluckerGen.Generator.Tests.Shapes;

/// <summary>The members that C# 13 and 14 brought.</summary>
public class NewMemberFormTests
{
    private const string WithoutStorage = """
        public partial event Action Changed;
        public partial event Action Changed { add { } remove { } }
        public partial int Count { get; set; }
        public partial int Count { get => 0; set { } }
        public partial float this[int i] { get; }
        public partial float this[int i] => 0;
        public static int Shared { get => field; set => field = -value; }
        public void operator +=(float step) { }
        """;

    [Fact]
    public void ThoseWithoutStorageAreNoState() => Shape.Works($$"""
        partial struct V { public float X, Y, Z; {{WithoutStorage}} }
        [Plucker] partial struct Line { public V D, M; {{WithoutStorage}} }
        """);

    [Theory]
    [InlineData("public int Id { get; set => field = -value; }")]
    [InlineData("public partial int Id { get; set; } public partial int Id { get; set => field = -value; }")]
    public void APropertyThatUsesFieldIsOtherState(string property)
    {
        new Build($"[Plucker] partial struct Line {{ public Vector3 D, M; {property} }}").AssertReports("PLK010");

        Shape.Works($"[Plucker] partial struct Line {{ [PluckerDirection] public Vector3 D; [PluckerMoment] public Vector3 M; {property} }}", "D M");
    }

    [Theory]
    [InlineData(" = Fail();", "")]
    [InlineData("", " = Fail();")]
    public void APartialPropertysInitialiserDoesNotRunAgain(string onDefinition, string onImplementation) => Shape.Works(
        $$"""
        [Plucker] partial struct Line()
        {
            [PluckerDirection] public Vector3 D { get; }
            [PluckerMoment] public Vector3 M { get; }
            public partial int Id { get; set; }{{onDefinition}}
            public partial int Id { get => field; set; }{{onImplementation}}
            static int Fail() => throw new Exception();
        }
        """,
        "D M");

    [Fact]
    public void APartialConstructorIsLeftAlone() => Shape.Works("""
        [Plucker] partial struct Line
        {
            public Vector3 D { get; }
            public Vector3 M { get; }
            public partial Line(ref Line other, Vector3 d, Vector3 m);
            public partial Line(ref Line other, Vector3 d, Vector3 m) => throw new Exception();
        }
        """);

    [Fact]
    public void AnExtensionBlockAddsNoState() => Shape.Works("""
        static partial class Lines
        {
            extension(Vector3 vector) { public float W { get => 0; set { } } }
            extension(Line line) { public float Length => line.D.Length(); public static Line Zero => default; }
            [Plucker] public partial struct Line { public Vector3 D, M; }
        }
        """);
}
