using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Diagnostics;

namespace PluckerGen.Generator.Tests.Diagnostics;

public class HalvesErrorTests
{
    private const string Marks = "[PluckerDirection] and [PluckerMoment]";

    [Theory]
    [InlineData("public string [|Extra|]; public Vector3 D, M;", "D", "M")]
    [InlineData("public Vector3 Moment, Direction; public float [|Extra|];", "Direction", "Moment")]
    [InlineData("public double A, B, C, D, E, F; public event Action [|Extra|];", "A,B,C", "D,E,F")]
    [InlineData("public Vector3 D, M, [|Extra|];", null, null)]
    public void OtherStateNeedsMarks(string members, string? direction, string? moment)
    {
        Diagnostic found = Mistake.Draws(
            "PLK010", $"[Plucker] partial struct Line {{ {members} }}",
            $"With 'Extra', the struct is not just two vectors, 2n scalars or one buffer; put {Marks} on its coordinates");

        Assert.Equal((direction, moment), (found.Properties.GetValueOrDefault(FixHints.Direction), found.Properties.GetValueOrDefault(FixHints.Moment)));
    }

    [Fact]
    public void TwoExtraScalarsAreNotAFourthDimension()
    {
        Diagnostic found = Mistake.Draws(
            "PLK011", "[[|Plucker|]] partial struct Line { public float A, B, C, D, E, F, Near, Far; }",
            $"'Line' has 8 scalars, not 6; write [Plucker(4)] if all are coordinates, or else put {Marks} on those that are");

        Assert.Equal("4", found.Properties[FixHints.Dimension]);
    }

    [Fact]
    public void TheStatedDimensionMustMatch()
    {
        Diagnostic found = Mistake.Draws(
            "PLK012", "[Plucker([|4|], Method = CorrectionMethod.Bs)] partial struct Line { public Vector3 D, M; }",
            "The stated dimension is 4, but each half has 3 coordinates; write [Plucker(3)] or change the members");

        Assert.Equal("3", found.Properties[FixHints.Dimension]);
    }

    [Theory]
    [InlineData("[Plucker([|0|])] partial struct Line { public Vector3 D, M; }", "0")]
    [InlineData("[Plucker([|-3|])] partial struct Line { public Vector3 D, M; }", "-3")]
    [InlineData("[Plucker([|1025|])] partial struct Line { public Vector3 D, M; }", "1025")]
    [InlineData("[Plucker] partial struct Line { public float [|D|], M; }", "1")]
    public void TheDimensionMustBeInRange(string source, string dimension) =>
        Mistake.Draws("PLK013", source, $"The dimension is {dimension}; use one from 2 to 1024, or call PluckerCorrection for longer lines");

    [Theory]
    [InlineData("public Vector3 D; public Vector2 [|M|];")]
    [InlineData("[PluckerMoment] public float [|A|], B; [PluckerDirection] public Vector3 D;")]
    public void TheHalvesMustBeEquallyLong(string members) => Mistake.Draws(
        "PLK014", $"[Plucker] partial struct Line {{ {members} }}", "The direction has 3 coordinates and the moment has 2; give them the same number");

    [Theory]
    [InlineData("PluckerDirection", "PluckerMoment")]
    [InlineData("PluckerMoment", "PluckerDirection")]
    public void BothHalvesNeedAMark(string present, string missing) => Mistake.Draws(
        "PLK015", $"[Plucker] partial struct Line {{ [{present}] public Vector3 [|A|]; public Vector3 B; }}",
        $"'A' is marked [{present}], but no member is marked [{missing}]; mark the other half too");

    [Theory]
    [InlineData("struct Line { [PluckerDirection, [|PluckerMoment|]] public Vector3 D; }")]
    [InlineData("record struct Line([property: PluckerDirection][[|PluckerMoment|]] Vector3 D);")]
    public void AMemberCannotBeInBothHalves(string declaration) =>
        Mistake.Draws("PLK016", $"[Plucker] partial {declaration}", "'D' is marked as both direction and moment; remove one of the marks");

    [Theory]
    [InlineData("Vector2", 2)]
    [InlineData("Quaternion", 4)]
    public void GeometryNeedsThreeDimensions(string type, int dimension) => Mistake.Draws(
        "PLK027", $"[Plucker([|Geometry = true|])] partial struct Line {{ public {type} D, M; }}",
        $"The geometry members are for lines in 3D, but 'Line' has dimension {dimension}; remove 'Geometry = true', or give each half three coordinates");

    [Fact]
    public void AnEmptyStructIsRefused() => Mistake.Draws(
        "PLK022", "[Plucker] partial struct [|Line|] { public Vector3 D => default; }",
        "'Line' stores nothing; add a direction and a moment, as fields or auto-properties");

    [Theory]
    [InlineData("public float A, B, C, D, [|E|];", 5)]
    [InlineData("public Vector3 [|Both|];", 3)]
    [InlineData("public unsafe fixed float [|Both|][7];", 7)]
    public void CoordinatesMustSplitIntoHalves(string members, int count) => Mistake.Draws(
        "PLK025", $"[Plucker] partial struct Line {{ {members} }}",
        $"The {count} coordinates of 'Line' do not make a direction and a moment; use two vectors, 2n scalars or one buffer or vector of 2n, or put {Marks} on the coordinates");
}
