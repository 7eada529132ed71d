using Microsoft.CodeAnalysis.CSharp;

namespace PluckerGen.Generator.Tests.Shapes;

/// <summary>Generated code is C# 9, and needs nothing that .NET Standard lacks.</summary>
public class FrameworkTests
{
    private const string InitSupport = "namespace System.Runtime.CompilerServices { static class IsExternalInit { } }";

    [Theory]
    [InlineData("[Plucker] public partial struct Line { public Vector3 D, M; }")]
    [InlineData("[Plucker(Method = CorrectionMethod.Bs)] partial struct Line { public float A, B, C, D, E, F; }")]
    [InlineData("[Plucker(Method = CorrectionMethod.BsLsvd)] partial struct Line { public (double, double) D, M; }")]
    [InlineData("[Plucker] readonly partial struct Line { public readonly Vector4 D; public Quaternion M { get; } }")]
    [InlineData("[Plucker] partial struct Line { public Vector3 D { get; init; } public Vector3 M { get; init; } }")]
    [InlineData("[Plucker] partial struct Line { public V D, M; } readonly struct V { public float X { get; } public float Y { get; } }")]
    [InlineData("[Plucker] unsafe partial struct Line { public fixed float D[3], M[3]; }")]
    [InlineData("[Plucker] unsafe partial struct Line { public fixed double Both[140]; }")]
    public void CSharp9WorksOnNetStandard(string source) => OnBothStandards(source, null);

    [Fact]
    public void OtherStateWorksOnNetStandard() =>
        OnBothStandards("[Plucker] partial struct Line { string? name; [PluckerMoment] Vector3 M { get; } [PluckerDirection] readonly Vector3 D; }", "D M");

    [Fact]
    public void AReadonlyVectorKeepsItsReference()
    {
        Type line = new Build(new Project("""
            struct Named
            {
                public string Name;
                float x, y;
                public float X { get => x; set => x = value; }
                public float Y { get => y; set => y = value; }
            }

            [Plucker] readonly partial struct Line
            {
                readonly Named d, m;
                Line(string name) => (d, m) = (new Named { Name = name, X = 1 }, new Named { Name = name, X = 2, Y = 3 });
                public static string Run() => new Line("kept").Corrected(0).m is var moved ? $"{moved.Name} {moved.X} {moved.Y}" : "";
            }
            """) { Framework = Framework.Standard21 }).AssertClean().Load().GetType("Line")!;

        Assert.Equal("kept 0 3", line.GetMethod("Run")!.Invoke(null, null));
    }

    private static void OnBothStandards(string source, string? coordinates)
    {
        foreach (Framework framework in new[] { Framework.Standard20, Framework.Standard21 })
        {
            Shape.Works(new Project(source, InitSupport) { Framework = framework, Language = LanguageVersion.CSharp9 }, coordinates);
        }
    }
}
