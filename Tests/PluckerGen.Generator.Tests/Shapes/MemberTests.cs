using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Tests.Shapes;

public class MemberTests
{
    [Theory]
    [InlineData("struct Line { public Vector3 D, M; }")]
    [InlineData("struct Line { public double Dx, Dy, Dz, Mx, My, Mz; }")]
    [InlineData("struct Line { private Vector3 d; internal Vector3 m; }")]
    [InlineData("struct Line { public volatile float Dx, Dy, Dz, Mx, My, Mz; }")]
    [InlineData("struct Line { public Vector3 D { get; set; } public Vector3 M { get; private set; } }")]
    [InlineData("struct Line { public Vector3 D { private get; set; } public Vector3 M { readonly get; init; } }")]
    [InlineData("struct Line { public required Vector3 D { get; init; } public required Vector3 M; }")]
    [InlineData("struct Line { public required Vector3 D { get; init; } public Vector3 M { get; } }")]
    [InlineData("struct Line { float a; readonly float b; float C { get; set; } float D { get; init; } float E { get; init; } float f; }")]
    [InlineData("struct Line { float a; readonly float b; float C { get; set; } float D { get; init; } float E { get; } float f; }")]
    [InlineData("record struct Line(Vector3 D, Vector3 M);")]
    [InlineData("record struct Line(in Vector3 D, Vector3 M = default);")]
    [InlineData("record struct Line(Vector3 D) { public Vector3 M { get; init; } }")]
    [InlineData("record struct Line { public Vector3 D, M; }")]
    public void EveryKindOfMemberHoldsCoordinates(string declaration) => Shape.Works($"[Plucker] public partial {declaration}");

    [Theory]
    [InlineData("struct Line { private readonly Vector3 d, m; }")]
    [InlineData("struct Line { public readonly double Dx, Dy, Dz, Mx, My, Mz; }")]
    [InlineData("struct Line { public Vector3 D { get; } public Vector3 M { get; } }")]
    [InlineData("struct Line { public Vector3 D { get; init; } public Vector3 M { get; init; } }")]
    [InlineData("record struct Line(double Dx, double Dy, double Dz, double Mx, double My, double Mz);")]
    public void TheStructMayBeReadonly(string declaration) => Shape.Works($"[Plucker] public readonly partial {declaration}");

    [Theory]
    [InlineData("(Vector3 D, Vector3 M) { public Vector3 D { get; init; } = D; }", "D M")]
    [InlineData("(Vector3 D, Vector3 M) { public Vector3 M = M; public Vector3 D = D; }", "D M")]
    [InlineData("(float A, float B, float C, float D, float E, float F) { public float B { get; } = B; }", "A B C D E F")]
    public void ARedeclaredRecordParameterKeepsItsPlace(string rest, string coordinates) =>
        Shape.Works($"[Plucker] partial record struct Line{rest}", coordinates);

    [Fact]
    public void ARecordParameterMayBeRedeclaredInAnotherFile() => Shape.Works(
        new Project(
            "#pragma warning disable CS0282\n[Plucker] partial record struct Line(Vector3 D, Vector3 M);",
            "partial record struct Line { public Vector3 D { get; init; } = D; }"),
        "D M");

    [Fact]
    public void StaticConstantAndComputedMembersAreIgnored() => Shape.Works("""
        [Plucker] partial struct Line
        {
            public const float Tolerance = 1e-3f;
            public static Vector3 Up = Vector3.UnitZ;
            public static float Scale { get; set; }
            public static event Action? Created;
            public Vector3 D, M;
            public float Length => D.Length();
            public float this[int i] { get => D[i]; set => D[i] = value; }
            public event Action Changed { add { } remove { } }
        }
        """);

    [Fact]
    public void AccessorsAroundAFieldNeverRun() => Shape.Works("""
        [Plucker] partial struct Line
        {
            private Vector3 d, m;
            public Vector3 D { get => throw new Exception(); set => d = Vector3.Normalize(value); }
            public partial Vector3 M { get; set; }
            public partial Vector3 M { get => -m; set => throw new Exception(); }
        }
        """);

    [Fact]
    public void OnlyMethodsAndPrivateClassesAreAdded()
    {
        const string Declaration = "readonly partial record struct Line(Vector3 D) { public Vector3 M { get; } }";

        Assert.Equal(MembersBesideMethods(Declaration), MembersBesideMethods("[Plucker] " + Declaration));

        static IEnumerable<string> MembersBesideMethods(string source)
        {
            INamedTypeSymbol line = new Build(source).AssertClean().Output.GetTypeByMetadataName("Line")!;
            return line.GetMembers().Where(member => member is not (IMethodSymbol or ITypeSymbol { DeclaredAccessibility: Accessibility.Private })).Concat(line.Interfaces).Select(member => member.Name);
        }
    }

    [Theory]
    [InlineData("Lmpc", "float", 2)]
    [InlineData("Lmpc", "double", 7)]
    [InlineData("Lmpc", "float", 64)]
    [InlineData("Lmpc", "double", 65)]
    [InlineData("Bs", "float", 3)]
    [InlineData("Bs", "double", 5)]
    [InlineData("BsLsvd", "double", 3)]
    [InlineData("BsLsvd", "float", 17)]
    public void EveryMethodWorksOnLooseScalars(string method, string scalar, int dimension) => Shape.Works($$"""
        [Plucker({{dimension}}, Method = CorrectionMethod.{{method}})]
        partial struct Line { public {{scalar}} {{string.Join(", ", Enumerable.Range(0, 2 * dimension).Select(i => $"C{i}"))}}; }
        """);
}
