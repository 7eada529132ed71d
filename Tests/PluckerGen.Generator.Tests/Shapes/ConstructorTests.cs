namespace PluckerGen.Generator.Tests.Shapes;

/// <summary>No constructor or initialiser of the user's may change a result or make correction throw.</summary>
public class ConstructorTests
{
    private const string GetOnly = "public Vector3 D { get; } public Vector3 M { get; }";

    [Theory]
    [InlineData("public Line(Vector3 d, Vector3 m) => throw new Exception();")]
    [InlineData("public Line() => throw new Exception();")]
    [InlineData("public Line(in Line original, Vector3 d, Vector3 m) => throw new Exception();")]
    [InlineData("public Line(Line original, Vector3 d, Vector3 m) => throw new Exception();")]
    [InlineData("Line(ref Line original, Vector3 d, Vector3 m) => throw new Exception(); Line(ref Line l, Vector3 d, Vector3 m, bool b) => throw new Exception();")]
    [InlineData("public Line(params object[] anything) => throw new Exception();")]
    public void TheUsersConstructorsNeverRun(string constructors) => Shape.Works($"[Plucker] readonly partial struct Line {{ {GetOnly} {constructors} }}");

    [Theory]
    [InlineData("Line(Line other, Vector3 d, Vector3 m, int scale = 2) => D = scale * d;")]
    [InlineData("Line(object other, Vector3 d, Vector3 m) => D = 2 * d;")]
    public void TheUsersCallsNeverReachOurConstructor(string constructor)
    {
        Type line = Shape.Works($$"""
            [Plucker] readonly partial struct Line
            {
                {{GetOnly}}
                {{constructor}}
                public static float Doubled() => new Line(default(Line), Vector3.One, Vector3.One).D.X;
            }
            """).GetType("Line")!;

        Assert.Equal(2f, line.GetMethod("Doubled")!.Invoke(null, null));
    }

    [Theory]
    [InlineData("struct Line(Vector3 d, Vector3 m) { public Vector3 D { get; } = d; public Vector3 M { get; } = m; }")]
    [InlineData("struct Line(Vector3 m, in Vector3 d) { public Vector3 D { get; } = d; public Vector3 M { get; } = m; }")]
    [InlineData("struct Line(Vector3 d, Vector3 m) { public readonly Vector3 D = Vector3.Normalize(d), M = m; }")]
    [InlineData("struct Line(Vector3 d, Vector3 m) { public Vector3 D { get; } = Vector3.Normalize(d); public Vector3 M { get; } = -m; }")]
    [InlineData("struct Line(float x, float y) { public Vector3 D { get; } = new(x, y, 1); public Vector3 M { get; } }")]
    [InlineData("struct Line(Vector3 p, Vector3 q) { public Vector3 D { get; } = q - p; public Vector3 M { get; } = Vector3.Cross(p, q); }")]
    [InlineData("struct Line() { public Vector3 D { get; } = Vector3.UnitZ; public Vector3 M { get; } }")]
    [InlineData("struct Line { public Line() { } public Vector3 D { get; } = Vector3.UnitZ; public Vector3 M { get; } }")]
    [InlineData("record struct Line(Vector3 D, Vector3 M) { public Vector3 D { get; } = Vector3.Normalize(D); public Vector3 M { get; } = M; }")]
    public void InitialisersDoNotChangeTheResult(string declaration)
    {
        var project = new Project($"[Plucker] partial {declaration}");

        Shape.Works(project);
        Shape.Works(project with { Framework = Framework.Standard21 });
    }

    [Theory]
    [InlineData("(Vector3 p, Vector3 q) { public Vector3 D { get; } = p != q ? q - p : throw new Exception(); public Vector3 M { get; } = Vector3.Cross(p, q); }")]
    [InlineData("(Vector3 d, Vector3 m) { public Vector3 D { get; } = d; public Vector3 M { get; } = Vector3.Dot(d, m) == 0 ? m : throw new Exception(); }")]
    [InlineData("(int count) { public Vector3 D { get; } = new(100 / count); public Vector3 M { get; } }")]
    [InlineData("(float[] values) { public Vector3 D { get; } = new(values); public Vector3 M { get; } = new(values.AsSpan(3)); }")]
    [InlineData("(ReadOnlySpan<float> values) { public Vector3 D { get; } = new(values); public Vector3 M { get; } = new(values[3..]); }")]
    [InlineData("(ref Vector3 d) { public Vector3 D { get; } = d; public Vector3 M { get; } }")]
    [InlineData("{ public Line() { } public Vector3 D { get; } = Fail(); public Vector3 M { get; } static Vector3 Fail() => throw new Exception(); }")]
    [InlineData("{ public Line(int i) { } public Vector3 D { get; } = Fail(); public Vector3 M { get; } static Vector3 Fail() => throw new Exception(); }")]
    public void InitialisersNeverMakeCorrectionThrow(string rest) => Shape.Works($"[Plucker] readonly partial struct Line{rest}");

    [Theory]
    [InlineData("(Vector3 [|p|], Vector3 m) { public Vector3 D { get; } = p != m ? m - p : throw new Exception(); public Vector3 M { get; } = m; }")]
    [InlineData("(int [|count|]) { public Vector3 D { get; } = new(100 / count); public Vector3 M { get; } }")]
    [InlineData("(float [|x|]) { public Vector3 D { get; } = Checked(x); public Vector3 M { get; } static Vector3 Checked(float x) => default; }")]
    [InlineData("(ref Vector3 [|d|]) { public Vector3 D { get; } = d; public Vector3 M { get; } }")]
    public void OnNetStandardAnArgumentThatMayBeCheckedIsNotGuessed(string rest) =>
        Mistake.Draws("PLK023", new Project($"[Plucker] readonly partial struct Line{rest}") { Framework = Framework.Standard21 });

    [Fact]
    public void OtherStateSurvivesItsInitialiser()
    {
        var project = new Project("""
            [Plucker] readonly partial struct Line(string name, Vector3 d, Vector3 m)
            {
                private static int count;
                public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));
                public int Id { get; } = ++count;
                public List<int> Views { get; } = [];
                [PluckerDirection] public Vector3 D { get; } = d;
                [PluckerMoment] public Vector3 M { get; } = m;
            }
            """);

        Shape.Works(project, "D M");
        Shape.Works(project with { Framework = Framework.Standard21 }, "D M", mayAllocate: true);
    }

    [Theory]
    [InlineData("set;")]
    [InlineData("")]
    public void CapturedParametersAreOtherState(string setter) => Shape.Works(
        $$"""
        [Plucker] partial struct Line(int id, string name, Vector3 d, Vector3 m)
        {
            public readonly string Label => name + id;
            [PluckerDirection] public Vector3 D { get; {{setter}} } = d;
            [PluckerMoment] public Vector3 M { get; {{setter}} } = m;
        }
        """,
        "D M");

    [Theory]
    [InlineData("partial struct Line { public required string Name;")]
    [InlineData("partial struct Line { public required string Name { get => \"\"; set => throw new Exception(); }")]
    [InlineData("[method: SetsRequiredMembers] partial struct Line(int id) { public int Id = id;")]
    public void RequiredStateIsCopiedLikeTheRest(string start) => Shape.Works(
        $"[Plucker] {start} [PluckerDirection] Vector3 D {{ get; }} [PluckerMoment] Vector3 M {{ get; }} }}",
        "D M");

    [Theory]
    [InlineData("d")]
    [InlineData("Vector3.Normalize(d)")]
    public void GetOnlyPropertiesWorkInGenericTypes(string direction) => Shape.Works(
        $$"""
        partial class Scene<TKey>
        {
            [Plucker] readonly partial struct Line<TTag>(TKey key, TTag tag, Vector3 d)
            {
                public TKey Key { get; } = key;
                public TTag Tag { get; } = tag;
                [PluckerDirection] public Vector3 D { get; } = {{direction}};
                [PluckerMoment] public Vector3 M { get; }
            }
        }
        """,
        "D M");

    [Fact]
    public void KeywordsAndMixedMembersWorkBesideAnInitialiser() => Shape.Works("""
        [Plucker] partial struct Line(float x)
        {
            float @int { get; } = x > 0 ? x : throw new Exception();
            float b;
            readonly float c;
            float D { get; set; }
            float E { get; init; }
            float Ж { get; }
        }
        """);
}
