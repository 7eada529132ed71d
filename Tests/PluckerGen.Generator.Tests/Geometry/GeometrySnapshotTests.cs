namespace PluckerGen.Generator.Tests.Geometry;

public class GeometrySnapshotTests
{
    // The attribute holds the version, which would change the file with each release.
    [Fact]
    public async Task TwoVectors() =>
        await Verify(new Build("[Plucker(Geometry = true)] partial struct Ray { public Vector3 Direction, Moment; }").AssertClean().Driver)
            .UseDirectory("../Snapshots/Verified")
            .ScrubLinesContaining("GeneratedCode(")
            .IgnoreGeneratedResult(file => !file.HintName.EndsWith(".Geometry.g.cs", StringComparison.Ordinal));

    [Fact]
    public async Task Batches() =>
        await Verify(new Build("[Plucker(Geometry = true)] partial struct Ray { public Vector3 Direction, Moment; }").AssertClean().Driver)
            .UseDirectory("../Snapshots/Verified")
            .ScrubLinesContaining("GeneratedCode(")
            .IgnoreGeneratedResult(file => !file.HintName.EndsWith(".GeometryBatch.g.cs", StringComparison.Ordinal));
}
