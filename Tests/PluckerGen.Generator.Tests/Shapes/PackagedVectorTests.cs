using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Tests.Shapes;

/// <summary>Nested vectors and vectors with hidden fields, from the real packages.</summary>
public class PackagedVectorTests
{
    [Theory]
    [InlineData("OpenTK", "OpenTK.Quaternion")]
    [InlineData("OpenTK", "OpenTK.Quaterniond")]
    [InlineData("Rhino3dm", "Rhino.Geometry.Vector3d")]
    [InlineData("Rhino3dm", "Rhino.Geometry.Vector3f")]
    [InlineData("SkiaSharp", "SkiaSharp.SKPoint3")]
    public void TheyWorkAsHalves(string library, string type) => Shape.Works(VectorTests.LinesOf(type) with { References = [Loaded(library)] });

    [Fact]
    public void OpenCvsVectorIsAWholeLine() =>
        Shape.Works(new Project("[Plucker] partial record struct Line(OpenCvSharp.Vec6d Both);") { References = [Loaded("OpenCvSharp")] });

    // WPF runs only on Windows, so its reference assembly can show only that the code compiles, and what it names.
    [Theory]
    [InlineData("Vector3D", 3, "Z")]
    [InlineData("Quaternion", 4, "W")]
    public void WpfsVectorsCompile(string type, int dimension, string last)
    {
        var build = new Build(new Project($"[Plucker({dimension})] partial struct Line {{ public System.Windows.Media.Media3D.{type} D, M; }}")
        {
            References = [MetadataReference.CreateFromFile(PathOf("PresentationCore"))],
        });

        Assert.Contains(build.AssertClean().Generated, file => file.SourceText.ToString().Contains($"result.M.{last} = ", StringComparison.Ordinal));
    }

    private static string PathOf(string library) => Path.Combine(AppContext.BaseDirectory, "Vectors", library + ".dll");

    private static PortableExecutableReference Loaded(string library)
    {
        Framework.Net.Context.LoadFromAssemblyPath(PathOf(library));
        return MetadataReference.CreateFromFile(PathOf(library));
    }
}
