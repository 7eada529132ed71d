using Microsoft.CodeAnalysis.CSharp;

namespace PluckerGen.Generator.Tests.Diagnostics;

public class DeclarationErrorTests
{
    private const string Body = "{ public Vector3 D, M; }";

    [Theory]
    [InlineData($"[Plucker] struct [|Line|] {Body}", "Line")]
    [InlineData("[Plucker] readonly record struct [|Line|](Vector3 D, Vector3 M);", "Line")]
    [InlineData($"class [|Scene|] {{ partial class Part {{ [Plucker] partial struct Line {Body} }} }}", "Scene")]
    public void ALineAndItsContainersMustBePartial(string source, string type) =>
        Mistake.Draws("PLK001", source, $"Add 'partial' to '{type}', so that methods can be generated for 'Line'");

    [Fact]
    public void EachMissingPartialIsReported() => new Build($"class Scene {{ [Plucker] struct Line {Body} }}").AssertReports("PLK001", "PLK001");

    [Theory]
    [InlineData($"[Plucker] class [|Line|] {Body}")]
    [InlineData("[Plucker] partial record [|Line|](Vector3 D, Vector3 M);")]
    public void AClassIsRefused(string source) =>
        Mistake.Draws("PLK002", source, "'Line' is not a struct; make it one, or move its coordinates into a struct marked [Plucker]");

    [Fact]
    public void ARefStructIsRefused() => Mistake.Draws(
        "PLK003", $"[Plucker] ref partial struct [|Line|] {Body}",
        "Remove 'ref' from 'Line', since a span cannot hold ref structs; to correct spans of coordinates, use PluckerCorrection");

    [Theory]
    [InlineData($"[Plucker] [|file|] partial struct Line {Body}", "Line")]
    [InlineData($"[|file|] partial class Scene {{ [Plucker] partial struct Line {Body} }}", "Scene")]
    public void AFileLocalTypeIsRefused(string source, string type) =>
        Mistake.Draws("PLK004", source, $"Replace 'file' on '{type}' with 'internal', since generated methods go in another file");

    [Fact]
    public void AnUnknownMethodIsRefused() => Mistake.Draws(
        "PLK021", $"[Plucker(3, [|Method = (CorrectionMethod)7|])] partial struct Line {Body}",
        "7 is not a correction method; use CorrectionMethod.Lmpc, Bs or BsLsvd");

    [Fact]
    public void AConstructorThatCannotBeCalledAgainIsRefused() => Mistake.Draws(
        "PLK023",
        new Project("[Plucker] partial struct Line(float[] [|values|]) { Vector3 d = new(values[0]); Vector3 M { get; } }") { Framework = Framework.Standard21 },
        "Setting 'M' takes a call to the primary constructor, but no value is known to be safe for 'values'; give 'M' a private setter, or make it a field");

    [Fact]
    public void AnOldLanguageIsRefused()
    {
        var build = new Build(new Project($"[Plucker] partial struct Line {Body}") { Language = LanguageVersion.CSharp8 });

        build.AssertReports("PLK024");
        Assert.Equal("Plucker", Build.TextAt(build.Diagnostics[0]));
        Assert.Equal("This project uses C# 8.0; set <LangVersion> to 9 or later", build.Diagnostics[0].GetMessage(null));
    }

    [Fact]
    public void AMissingSetsRequiredMembersIsReported() => Mistake.Draws(
        "PLK026",
        new Project("""
            [Plucker] partial struct Line { public required Vector3 D; public Vector3 [|M|] { get; } }
            namespace System.Runtime.CompilerServices
            {
                class RequiredMemberAttribute : Attribute;
                class CompilerFeatureRequiredAttribute : Attribute { public CompilerFeatureRequiredAttribute(string name) { } }
            }
            """)
        { Framework = Framework.Standard21 },
        "Setting 'M' takes a constructor marked [SetsRequiredMembers], which this framework lacks; declare that attribute, or give 'M' a private setter");
}
