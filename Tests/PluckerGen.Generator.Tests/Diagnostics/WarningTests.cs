namespace PluckerGen.Generator.Tests.Diagnostics;

public class WarningTests
{
    private const string Marks = "[PluckerDirection] and [PluckerMoment]";

    [Theory]
    [InlineData("Vector3", "Moment", "Direction")]
    [InlineData("Vector3", "_moment", "u")]
    [InlineData("Vector3", "N", "LineDir")]
    [InlineData("Vector3", "m_Moment", "m_Direction")]
    [InlineData("Vector3", "M", "D")]
    [InlineData("float", "Mx", "My, Mz, Dx, Dy, Dz")]
    public void AMomentThatComesFirstIsNoticed(string type, string first, string rest) => Mistake.Draws(
        "PLK101", $"[Plucker] partial struct Line {{ public {type} [|{first}|], {rest}; }}",
        $"'{first}' comes first, so it is read as the direction, but the names say otherwise; if it is the moment, swap the halves or put {Marks} on them, and if it is a point, store the moment (point × direction) instead");

    [Theory]
    [InlineData("Vector3 [|Origin|], Direction", "Origin")]
    [InlineData("Vector3 Direction, [|Point|]", "Point")]
    [InlineData("Vector3 [|_position|], _forward", "_position")]
    [InlineData("Vector3 [|Start|], End", "Start")]
    [InlineData("Vector3 A, [|LINE_END|]", "LINE_END")]
    [InlineData("float [|OriginX|], OriginY, OriginZ, Dx, Dy, Dz", "OriginX")]
    [InlineData("Vector3 [|Orig|], Dir", "Orig")]
    [InlineData("Vector3 [|From|], To", "From")]
    [InlineData("float [|Ox|], Oy, Oz, Dx, Dy, Dz", "Ox")]
    public void APointIsNoticed(string members, string name) => Mistake.Draws(
        "PLK102", $"[Plucker] partial struct Line {{ public {members}; }}",
        $"'{name}' sounds like a point, which correction would move off its line; store the moment (point × direction) instead, or confirm the halves with {Marks}");

    [Theory]
    [InlineData("struct Line { [[|PluckerDirection|]] public Vector3 D; }")]
    [InlineData("record struct Line([[|PluckerMoment|]] Vector3 D);")]
    [InlineData("class Lines { [[|PluckerMoment|]] public Vector3 D { get; set; } }")]
    [InlineData("[Plucker] partial struct Line { Vector3 d, m; Line([[|PluckerDirection|]] Vector3 D) { } }")]
    public void AStrayMarkIsNoticed(string source) => Mistake.Draws(
        "PLK103", source, "The mark on 'D' has no effect; marks belong on the fields, properties and record parameters of a struct marked [Plucker]");

    [Theory]
    [InlineData("Vector3 Direction, Moment")]
    [InlineData("Vector3 m_Direction, m_Moment")]
    [InlineData("Vector3 m_d, m_m")]
    [InlineData("Vector3 mDir, mMom")]
    [InlineData("Vector3 L, M")]
    [InlineData("Vector3 M, N")]
    [InlineData("Vector3 Angular, Linear")]
    [InlineData("Vector3 Trend, Endurance")]
    [InlineData("Vector3 Pointing, Original")]
    [InlineData("Vector3 Momentum, Torque")]
    [InlineData("Vector3 Axis, MomentAboutOrigin")]
    [InlineData("Vector3 Axis, PointCrossDirection")]
    [InlineData("Vector3 U, OriginCrossU")]
    [InlineData("Vector3 Axis, DirectionMoment")]
    [InlineData("Vector3 StartDirection, StartMoment")]
    [InlineData("Vector3 FromCamera, M")]
    [InlineData("Quaternion Real, Dual")]
    [InlineData("float P01, P02, P03, P23, P31, P12")]
    [InlineData("float m_x, m_y, m_z, m_u, m_v, m_w")]
    public void ReasonableNamesDrawNoWarning(string members) => new Build($"[Plucker] partial struct Line {{ public {members}; }}").AssertClean();

    [Fact]
    public void APointBesideOtherStateIsNoticedBeforeMarksSilenceIt()
    {
        var build = new Build("[Plucker] partial record struct Ray(Vector3 Origin, Vector3 Direction, float MaxT);");

        build.AssertReports("PLK010", "PLK102");
        Assert.Empty(build.Diagnostics[0].Properties);
    }

    [Fact]
    public void OfThreeVectorsTheOneWithoutALinesNameIsTheOtherState() =>
        Mistake.Draws("PLK010", "[Plucker] partial struct Line { public Vector3 [|Color|], Direction, Moment; }");

    [Fact]
    public void MarksConfirmTheHalves() =>
        Shape.Works("[Plucker] partial struct Line { [PluckerMoment] Vector3 Origin; [PluckerDirection] Vector3 Moment; }", "Moment Origin");

    [Theory]
    [InlineData("PLK101", "[Plucker] partial struct Line { public Vector3 Moment, Direction; }")]
    [InlineData("PLK102", "[Plucker] partial struct Line { public Vector3 Origin, Direction; }")]
    [InlineData("PLK103", "[Plucker] partial struct Line { public Vector3 D, M; } struct Other { [PluckerMoment] public Vector3 M; }")]
    public void APragmaTurnsAWarningOff(string id, string source)
    {
        new Build(source).AssertReports(id);

        Shape.Works($"#pragma warning disable {id}\n{source}");
    }

    [Fact]
    public void AnErrorElsewhereDoesNotHideAWarning() =>
        new Build("[Plucker] struct A { public Vector3 D, M; } [Plucker] partial struct B { public Vector3 M, D; }").AssertReports("PLK001", "PLK101");
}
