using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using PluckerGen.Generator.Diagnostics;

namespace PluckerGen.Generator.Tests.Diagnostics;

/// <summary>PLK105 to PLK107. Names need no generated code, so these run the analyzer alone.</summary>
public class FurtherNameTests
{
    [Theory]
    [InlineData("PLK105 Center", "Vector3 Center, Direction")]
    [InlineData("PLK105 Centre", "Vector3 Direction, Centre")]
    [InlineData("PLK105 Anchor", "Vector3 Anchor, Dir")]
    [InlineData("PLK105 Source", "Vector3 Source, Target")]
    [InlineData("PLK105 m_Location", "Vector3 m_Location, m_Direction")]
    [InlineData("PLK105 Eye", "Vector3 Eye, Forward")]
    [InlineData("PLK105 CameraCenter", "Vector3 CameraCenter, Direction")]
    [InlineData("PLK105 P", "Vector3 P, Direction")]
    [InlineData("PLK105 P", "Vector3 D, P")]
    [InlineData("PLK105 O", "Vector3 O, Direction")]
    [InlineData("PLK105 P0", "Vector3 P0, P1")]
    [InlineData("PLK105 Origins", "Vector3 Origins, Directions")]
    [InlineData("PLK105 Px", "float Px, Py, Pz, Dx, Dy, Dz")]
    [InlineData("PLK105 CenterX", "float CenterX, CenterY, CenterZ, DirX, DirY, DirZ")]
    [InlineData("PLK105 Org", "Vector3 Org, Dir")]
    [InlineData("PLK105 Org", "Vector3 Dir, Org")]
    [InlineData("PLK105 Ori", "Vector3 Ori, Dir")]
    [InlineData("PLK105 Base", "Vector3 Base, Direction")]
    [InlineData("PLK105 Camera", "Vector3 Camera, Direction")]
    [InlineData("PLK105 rays_o", "Vector3 rays_o, rays_d")]
    [InlineData("PLK105 ro", "Vector3 ro, rd")]
    [InlineData("PLK105 CamX", "float CamX, CamY, CamZ, Dx, Dy, Dz")]
    [InlineData("PLK105 X", "float X, Y, Z, Dx, Dy, Dz")]
    [InlineData("PLK105 X", "float Dx, Dy, Dz, X, Y, Z")]
    [InlineData("PLK105 X", "float X, Y, Z, DirX, DirY, DirZ")]
    [InlineData("PLK105 X1", "float X1, Y1, Z1, X2, Y2, Z2")]
    [InlineData("PLK105 X0", "float X0, Y0, X1, Y1")]
    [InlineData("PLK105 P0x", "float P0x, P0y, P0z, P1x, P1y, P1z")]
    [InlineData("PLK106 Dual", "Quaternion Dual, Real")]
    [InlineData("PLK106 dualPart", "Quaternion dualPart, realPart")]
    [InlineData("PLK106 Torque", "Vector3 Torque, Force")]
    [InlineData("PLK106 Moments", "Vector3 Moments, Directions")]
    [InlineData("PLK106 N", "Vector3 N, Dirs")]
    [InlineData("PLK107 Mx", "float Dx, Mx, Dy, My, Dz, Mz")]
    [InlineData("PLK107 B0", "float A0, B0, A1, B1, A2, B2")]
    [InlineData("PLK107 XMom", "float XDir, XMom, YDir, YMom, ZDir, ZMom")]
    [InlineData("PLK107 Bx", "float Ax, Bx, Ay, By")]
    [InlineData("PLK107 M1", "float D1, M1, D2, M2")]
    [InlineData("PLK101 Moment", "Vector3 Moment, Force")]
    [InlineData("PLK102 Origin", "Vector3 Center, Origin")]
    public async Task ASlipIsNoticed(string expected, string members) => Assert.Equal([expected], await WarningsAsync($"public {members};"));

    [Theory]
    [InlineData("Vector3 A, B")]
    [InlineData("Vector3 Linear, Angular")]
    [InlineData("Vector3 Force, Torque")]
    [InlineData("Vector3 P, Q")]
    [InlineData("Vector3 Directions, Moments")]
    [InlineData("Vector3 DualDirection, DualMoment")]
    [InlineData("Vector3 DualA, DualB")]
    [InlineData("Vector3 TargetLinear, TargetAngular")]
    [InlineData("Vector3 ToTarget, M")]
    [InlineData("Vector3 Force, TorqueAboutCenter")]
    [InlineData("Vector3 EyeDirection, EyeMoment")]
    [InlineData("Vector4 Source")]
    [InlineData("float P0, P1, P2, P3, P4, P5")]
    [InlineData("Vector3 rays_d, rays_m")]
    [InlineData("Vector3 DirInCamera, NormalInCamera")]
    [InlineData("Vector3 AngularBase, LinearBase")]
    [InlineData("Quaternion Ori, Dual")]
    [InlineData("float A0, A1, A2, B0, B1, B2")]
    [InlineData("float X0, X1, X2, Y0, Y1, Y2")]
    [InlineData("float X, Y, Z, L, M, N")]
    [InlineData("float X, Y, Z, Mx, My, Mz")]
    [InlineData("float X, Y, Z, W, Dx, Dy, Dz, Dw")]
    [InlineData("float Ax, Ay, Bx, By")]
    [InlineData("float A1, B1, A2, B2")]
    public async Task AmbiguousAndSoundNamesAreLeftAlone(string members) => Assert.Empty(await WarningsAsync($"public {members};"));

    [Fact]
    public void TheNamesInsideOneVectorCount() => Mistake.Draws(
        "PLK105", "record struct Ray(Vector3 Eye, Vector3 Direction); [Plucker] partial struct Line { public Ray [|Both|]; }",
        "'Eye' sounds like a point, which correction would move off its line; store a direction and the moment (point × direction) instead, "
        + "or, if it is no point, confirm the halves with [PluckerDirection] and [PluckerMoment]");

    [Theory]
    [InlineData("Vector3 Center, Direction", null)]
    [InlineData("Vector3 Direction, Anchor", null)]
    [InlineData("Vector3 Hit, Direction", null)]
    [InlineData("Vector3 V, P", null)]
    [InlineData("Vector3 Dir, Org", null)]
    [InlineData("Vector3 Axis, Base", null)]
    [InlineData("Vector3 rays_d, rays_o", null)]
    [InlineData("float X, Y, Z, Dx, Dy, Dz", null)]
    [InlineData("float U, V, W, X, Y, Z", null)]
    [InlineData("float X, Y, Z, Mx, My, Mz", "Mx,My,Mz")]
    [InlineData("Vector3 Axis, PointOnAxis", null)]
    [InlineData("float Dx, Mx, Dy, My, Dz, Mz", null)]
    [InlineData("Quaternion Dual, Real", "Dual")]
    [InlineData("Vector3 M, D", "M")]
    [InlineData("float P01, P02, P03, P23, P31, P12", "P23,P31,P12")]
    [InlineData("Vector3 D, M; public Plane Mirror", "M")]
    public void TheFixIsToldTheMomentOnlyWhereThatIsSafe(string members, string? moment)
    {
        CSharpCompilation project = new Project($"[Plucker] partial struct Line {{ public {members}; public int Id; }}").Compilation();
        Diagnostic error = Assert.Single(CSharpGeneratorDriver.Create(new PluckerGenerator()).RunGenerators(project).GetRunResult().Diagnostics);

        Assert.Equal(("PLK010", moment), (error.Id, error.Properties.GetValueOrDefault(FixHints.Moment)));
    }

    private static async Task<IEnumerable<string>> WarningsAsync(string members)
    {
        string dimension = members.Split(',').Length is > 2 and int scalars ? $"({scalars / 2})" : "";
        CSharpCompilation project = new Project($"[Plucker{dimension}] partial struct Line {{ {members} }}").Compilation();
        return (await project.WithAnalyzers([new PluckerAnalyzer()]).GetAnalyzerDiagnosticsAsync()).Select(found => $"{found.Id} {Build.TextAt(found)}");
    }
}
