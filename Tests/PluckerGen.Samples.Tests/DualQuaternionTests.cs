using System.Numerics;
using DualQuaternions;
using PluckerGen.Samples.Tests.Support;

namespace PluckerGen.Samples.Tests;

public sealed class DualQuaternionTests
{
    private static readonly Pose Screwed = Pose.Rigid(Quaternion.CreateFromAxisAngle(Vector3.UnitZ, MathF.PI / 2), new Vector3(0, 0, 4));
    private static readonly Pose Identity = Pose.Rigid(Quaternion.Identity, Vector3.Zero);

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void HalfwayAlongAScrewIsHalfTheTurnAndHalfTheAdvance(float sign)
    {
        Pose blend = Pose.Blend(Identity, new Pose(Screwed.Real * sign, Screwed.Dual * sign), 0.5f), repaired = blend.Repaired();
        Pose expected = Pose.Rigid(Quaternion.CreateFromAxisAngle(Vector3.UnitZ, MathF.PI / 4), new Vector3(0, 0, 2));

        Assert.False(blend.IsValid());
        Assert.InRange((repaired.Real - expected.Real).Length(), 0, 1e-6);
        Assert.InRange((repaired.Dual - expected.Dual).Length(), 0, 1e-6);
        Assert.Equal(45, Identity.DegreesTo(repaired), 1e-4);
    }

    [Fact]
    public void ShowsTheDriftAndThatOnlyTheRepairKeepsTheRotation()
    {
        var run = SampleRun.Of("DualQuaternions");
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Matches(@"\n 0\.50 +0\.\d{4} +-?\d\.\de-1 +1\.0000 +(0\.0e\+0|-?\d\.\de-[7-9]) +0\.00 deg +[1-9]\d\.\d\d deg\n", run.Output);
    }
}
