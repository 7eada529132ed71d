extern alias RayTableSample;

using System.Numerics;
using PluckerGen.Samples.Tests.Support;
using RayTableSample::RayTable.Mirror;

namespace PluckerGen.Samples.Tests;

public sealed class RayTableTests
{
    [Fact]
    public void CorrectsEveryRayWithoutAllocatingAndFindsTheRod()
    {
        var run = SampleRun.Of("RayTable");
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Contains("1,310,720 noisy rays", run.Output);
        Assert.Matches(@"\nBefore +1,\d{3},\d{3} +[1-9][\d.]+ degrees\nAfter +0 +0\.000\d+ degrees\n", run.Output);
        Assert.Contains(", 0 bytes by the warm call", run.Output);

        // Each end is within 20 mm of the truth.
        Assert.Matches(@"\nFrom +\(-0.300, 0.200, -0.100\) .* 1?\d\.\d mm\nTo +\(0.300, 0.100, -0.200\) .* 1?\d\.\d mm\n", run.Output);
    }

    [Fact]
    public void TheCameraIsNotCentral()
    {
        // Two rays of a central camera meet, which makes their reciprocal product zero.
        Ray corner = MirrorCamera.Trace(0, 0), inner = MirrorCamera.Trace(900, 400);
        float reciprocalProduct = Vector3.Dot(corner.Direction, inner.Moment) + Vector3.Dot(inner.Direction, corner.Moment);

        Assert.True(corner.IsValid() && inner.IsValid());
        Assert.InRange(Math.Abs(reciprocalProduct), 1e-3, 1);
    }

    [Fact]
    public void MeasuresTheAngleOffPerpendicular() => Assert.Equal(45, new Ray(new(2, 0, 0), new(-3, 3, 0)).DegreesOffPerpendicular(), 1e-4);
}
