using Microsoft.CodeAnalysis;

namespace PluckerGen.CodeFixes.Tests;

public class AddMarksTests
{
    private readonly Editor editor = new(new AddMarksFix());

    [Theory]
    [InlineData(
        "public Vector3 D; // Unit.\n    public Vector3 M;",
        "[PluckerDirection] public Vector3 D; // Unit.\n    [PluckerMoment] public Vector3 M;")]
    [InlineData(
        "public Vector3 Moment { get; }\n    public Vector3 Direction { get; init; }",
        "[PluckerMoment] public Vector3 Moment { get; }\n    [PluckerDirection] public Vector3 Direction { get; init; }")]
    [InlineData(
        "[NonSerialized]\n    Vector3 @in;\n    /// <summary>Out.</summary>\n    Vector3 @out;",
        "[NonSerialized]\n    [PluckerDirection] Vector3 @in;\n    /// <summary>Out.</summary>\n    [PluckerMoment] Vector3 @out;")]
    public Task MarksFieldsAndProperties(string before, string after) => editor.AssertFixesAsync(Landmark(before), Landmark(after));

    [Theory]
    [InlineData(
        "public Vector3 D, M;",
        "[PluckerDirection] public Vector3 D;\n    [PluckerMoment] public Vector3 M;")]
    [InlineData(
        "public readonly double Dx, Dy, Dz,Mx, My, Mz;",
        "[PluckerDirection] public readonly double Dx, Dy, Dz;\n    [PluckerMoment] public readonly double Mx, My, Mz;")]
    [InlineData(
        "public fixed float D[4], M[4];",
        "[PluckerDirection] public fixed float D[4];\n    [PluckerMoment] public fixed float M[4];")]
    [InlineData(
        "// Halves.\n    public Vector3 /* a */ D, /* b */ M; // Both.",
        "// Halves.\n    [PluckerDirection] public Vector3 /* a */ D;\n    [PluckerMoment] public Vector3 /* b */ M; // Both.")]
    [InlineData(
        "public Vector3 D, // Unit.\n    // Metres.\n                   M;",
        "[PluckerDirection] public Vector3 D; // Unit.\n    // Metres.\n    [PluckerMoment] public Vector3 M;")]
    [InlineData(
        "public Vector3 D,\n    /* In\n    metres. */ M;",
        "[PluckerDirection] public Vector3 D;\n    [PluckerMoment] public Vector3 /* In\n    metres. */ M;")]
    [InlineData(
        "/// <summary>A\n    /// half.</summary>\n    [NonSerialized]\n    public Vector3 D, M;",
        "/// <summary>A\n    /// half.</summary>\n    [NonSerialized]\n    [PluckerDirection] public Vector3 D;\n"
        + "    /// <summary>A\n    /// half.</summary>\n    [NonSerialized]\n    [PluckerMoment] public Vector3 M;")]
    public Task SplitsADeclarationThatHoldsBothHalves(string before, string after) => editor.AssertFixesAsync(Landmark(before), Landmark(after));

    [Fact]
    public Task KeepsAOneLineStructOnOneLine() => editor.AssertFixesAsync(
        "[Plucker] public partial struct Ray { public Vector3 D, M; public float Weight; }",
        "[Plucker] public partial struct Ray { [PluckerDirection] public Vector3 D; [PluckerMoment] public Vector3 M; public float Weight; }");

    [Fact]
    public Task KeepsInitialisers() => editor.AssertFixesAsync(
        "[Plucker] public partial struct Ray() { public int Id; public Vector2 D = new(1, 0), M = default; }",
        "[Plucker] public partial struct Ray() { public int Id; [PluckerDirection] public Vector2 D = new(1, 0); [PluckerMoment] public Vector2 M = default; }");

    [Fact]
    public Task MarksRecordParameters() => editor.AssertFixesAsync(
        "[Plucker] readonly partial record struct Ray(int Id, /* unit */ Vector3 D,\n    [field: NonSerialized] in Vector3 M);",
        "[Plucker] readonly partial record struct Ray(int Id, /* unit */ [PluckerDirection] Vector3 D,\n    [field: NonSerialized] [PluckerMoment] in Vector3 M);");

    [Theory]
    [InlineData("", "PluckerGen.")]
    [InlineData("using PluckerGen; class PluckerDirectionAttribute : System.Attribute; class PluckerMomentAttribute : System.Attribute;", "PluckerGen.")]
    [InlineData("namespace Mine; class PluckerGen;", "global::PluckerGen.")]
    public Task QualifiesTheMarksWhereItMust(string surroundings, string qualifier)
    {
        string start = surroundings + " [global::PluckerGen.Plucker] partial record struct Ray(int Id, ";
        return editor.AssertFixesAsync(
            [start + "(float, float) D, (float, float) M);"],
            [start + $"[{qualifier}PluckerDirection] (float, float) D, [{qualifier}PluckerMoment] (float, float) M);"]);
    }

    [Fact]
    public Task MarksMembersInAnotherFileWithTheNamesOfThatFile()
    {
        const string First = "using PluckerGen; [Plucker, System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Auto)]\n"
            + "public partial struct Ray { public int Id; }";
        return editor.AssertFixesAsync(
            [First, "partial struct Ray { public (float, float) D, M; }"],
            [First, "partial struct Ray { [PluckerGen.PluckerDirection] public (float, float) D; [PluckerGen.PluckerMoment] public (float, float) M; }"]);
    }

    [Fact]
    public async Task OffersNothingWhenTheHalvesCannotBeTold()
    {
        Solution solution = UserCode.Open([Editor.Usings + "[Plucker] partial struct Ray { public Vector3 A, B, C; }"]);
        Diagnostic needsMarks = Assert.Single(await editor.DiagnosticsAsync(solution.Projects.Single()));

        Assert.Empty(await editor.OffersAsync(solution, needsMarks));
    }

    private static string Landmark(string coordinates) => $"[Plucker]\npublic unsafe partial struct Landmark\n{{\n    public string Name;\n    {coordinates}\n}}\n";
}
