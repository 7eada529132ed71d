namespace PluckerGen.Generator.Tests.Shapes;

public class ScopeTests
{
    private const string Line = "[Plucker] partial struct Line { public Vector3 D, M; }";

    [Theory]
    [InlineData("namespace A.B; LINE")]
    [InlineData("namespace A { namespace B.C { LINE } }")]
    [InlineData("namespace @class.@namespace.Größe { LINE }")]
    [InlineData("static partial class A { internal abstract partial class B { protected sealed partial class C { LINE } } }")]
    [InlineData("readonly partial struct A { ref partial struct B { LINE } }")]
    [InlineData("partial record A(int X) { partial record class B { readonly partial record struct C(int Y) { LINE } } }")]
    [InlineData("partial interface IA<T> { LINE }")]
    [InlineData("partial class A<T, U> where T : class? where U : unmanaged { partial struct B<@int> { LINE } }")]
    [InlineData("partial class A<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] T> : List<T> { LINE }")]
    [InlineData("partial class @record { partial class @class<@t> { LINE } }")]
    [InlineData("partial class Line { partial class Between { LINE } }")]
    [InlineData("Console.WriteLine(); partial class Program { LINE }")]
    [InlineData("[assembly: CLSCompliant(true)] public partial class A { [Plucker] public partial struct Open { public Vector3 D, M; } }")]
    public void ALineMayBeDeclaredAnywhere(string scope) => Shape.Works(scope.Replace("LINE", Line, StringComparison.Ordinal));

    [Fact]
    public void ACompliantAssemblyMayExposeOurTypesOrKeepItsExcusesForThem() => new Build("""
        [assembly: CLSCompliant(true)]
        [Plucker(Geometry = true)] public partial struct Open { public Vector3 D, M; }
        public class Api
        {
            public PluckerFit Fit(CorrectionMethod method) => default;
            [CLSCompliant(false)] public CorrectionMethod Excused(PluckerAttribute attribute) => attribute.Method;
        }
        """).AssertClean();

    [Fact]
    public void ACompliantAssemblyMayHaveGeometryOnAVectorThatIsNot() => new Build(
        new Project("[assembly: CLSCompliant(true)] [Plucker(Geometry = true)] public partial struct Line { internal V D, M; }")
        {
            References = [new Build("public record struct V(float X, float Y, float Z);").Metadata],
        }).AssertClean();

    [Fact]
    public void ALineMayContainALine() => Shape.Works($"[Plucker] partial struct Outer {{ public Vector2 D, M; {Line} }}");

    [Fact]
    public void ALineMayBeGeneric() => Shape.Works(
        """
        [Plucker] partial struct Tagged<T> { public T Tag; [PluckerDirection] public Vector3 D; [PluckerMoment] public Vector3 M; }
        [Plucker] partial struct InFrame<TFrame> where TFrame : class { public Vector3 D { get; } public Vector3 M { get; } }
        """,
        "D M");

    [Fact]
    public void TheAttributeAndTheMembersMayBeInDifferentFiles() => Shape.Works(new Project(
        "[Serializable] public partial struct Line { public readonly float Length() => D.Length(); }",
        "[Plucker] partial struct Line { }",
        "partial struct Line { public Vector3 D, M; }"));

    [Theory]
    [InlineData("[Serializable, Plucker, System.Diagnostics.DebuggerDisplay(\"{D}\")]")]
    [InlineData("[type: global::PluckerGen.PluckerAttribute()]")]
    [InlineData("[Plucker(dimension: 1 + 2, Method = (CorrectionMethod)1)]")]
    [InlineData("using Exact = PluckerGen.PluckerAttribute; [Exact]")]
    [InlineData("using P = PluckerGen; [P::Plucker(3)]")]
    public void TheAttributeMayBeSpeltInAnyWay(string attribute) => Shape.Works($"{attribute} partial struct Line {{ public Vector3 D, M; }}");

    [Fact]
    public void TypesAndMarksMayBeAliased() => Shape.Works(
        """
        using Real = double;
        using Triple = (double X, double Y, double Z);
        using Along = PluckerGen.PluckerDirectionAttribute;
        [Plucker] partial record struct Line([PluckerMoment] Triple M, [Along] Real A, [Along] Real B, [Along] System.Double C);
        """,
        "A B C M");

    [Fact]
    public void ALookAlikeAttributeIsIgnored() => Assert.Empty(new Build($"namespace Other; class PluckerAttribute : Attribute; {Line}").AssertClean().Generated);

    [Fact]
    public void GeneratedMethodsImplementTheUsersInterface() => Shape.Works("""
        interface ILine<T> { T Corrected(); static abstract void Correct(Span<T> lines); }
        [Plucker] partial struct Line : ILine<Line> { public Vector3 D, M; }
        """);

    [Fact]
    public void AFileLocalNamesakeIsNoObstacle() => Shape.Works(new Project(Line, "file class Line;"));

    [Fact]
    public void ALineMayHideOneFromAnotherAssembly() =>
        Shape.Works(new Project(Line) { References = [new Build(Line.Replace("partial", "public partial", StringComparison.Ordinal)).Metadata] });

    [Fact]
    public void TwoAnnotatedAssembliesMayShareInternals()
    {
        var library = new Build($$"""
            [assembly: InternalsVisibleTo("Friend")]
            namespace Library;
            struct V { internal float X, Y, Z; }
            {{Line}}
            """).AssertClean();
        Shape.Works(library.Load().GetType("Library.Line")!);

        Shape.Works(new Project("[Plucker] partial struct Line { public Library.V D, M; static Library.Line Theirs(Library.Line line) => line.Corrected(); }")
        {
            Name = "Friend",
            References = [library.Metadata],
        });
    }
}
