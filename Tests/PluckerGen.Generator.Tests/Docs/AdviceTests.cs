namespace PluckerGen.Generator.Tests.Docs;

/// <summary>Follows advice that the manual gives in words, or shows only for an easy case, and checks it by another route.</summary>
public class AdviceTests
{
    private const string Ray = """

        [Plucker(Geometry = true)]
        readonly partial record struct Ray(Vector3 Direction, Vector3 Moment);
        """;

    [Fact]
    public void AMovedTwistGivesEachMovedPointItsTurnedVelocity()
    {
        string recipe = Markdown.CSharpBlocks(Markdown.Section(Repository.Read("docs/recipes.md"), "A screw's axis")).Single().Code;

        AssertPrintsTrue("""
            var twist = new Twist(new(1, -2, 3), new(4, 5, 7));
            Matrix4x4 pose = Matrix4x4.CreateFromYawPitchRoll(0.4f, 1.1f, -2) * Matrix4x4.CreateTranslation(3, -1, 2);
            Vector3 point = new(2, 6, -5);
            Vector3 Velocity(Twist of, Vector3 at) => of.Linear + Vector3.Cross(of.Angular, at);

            Vector3 wanted = Vector3.TransformNormal(Velocity(twist, point), pose);
            Console.WriteLine(Vector3.Distance(wanted, Velocity(twist.Moved(pose), Vector3.Transform(point, pose))) < 1e-4);

            """ + recipe[recipe.IndexOf("[Plucker]", StringComparison.Ordinal)..]);
    }

    [Fact]
    public void AnOpenGlPoseWorksOnceTwoColumnsAreNegated() => AssertPrintsTrue("""
        Vector3 eye = new(3, 2, 8), target = new(2, 1, -2);
        Matrix4x4 view = Matrix4x4.CreateLookAt(eye, Vector3.Zero, Vector3.UnitY);
        Matrix4x4.Invert(view, out Matrix4x4 toWorld);
        float[] pose = [.. Enumerable.Range(0, 16).Select(i => (i % 4 is 1 or 2 ? -1 : 1) * toWorld[i % 4, i / 4])];

        Vector3 seen = Vector3.Transform(target, view);
        PluckerCamera camera = PluckerCamera.FromCameraToWorld(800, 810, 320, 240, pose);
        Ray ray = Ray.FromPixel(camera, 320 + 800 * seen.X / -seen.Z, 240 - 810 * seen.Y / -seen.Z);
        Console.WriteLine(ray.DistanceTo(target) < 1e-4 && Vector3.Dot(ray.Direction, target - eye) > 0);
        """ + Ray);

    [Fact]
    public void ASmallMapsIntrinsicsScaleToItsImage() => AssertPrintsTrue("""
        PluckerCamera Scaled(double by) => PluckerCamera.FromPose(20 * by, 22 * by, 7 * by, 9 * by, (4, 1, 2, 3), (1, 2, 3));
        float[] map = new float[16 * 16 * 6];
        Scaled(1).WriteRays(map, 16, 16, PluckerLayout.Interleaved);

        // The map's first pixel covers the image's first 32 by 32.
        Ray ray = Ray.FromPixel(Scaled(32), 16, 16);
        Console.WriteLine(Vector3.Distance(ray.Direction, new(map)) + Vector3.Distance(ray.Moment, new(map.AsSpan(3))) < 1e-5);
        """ + Ray);

    [Theory]
    [InlineData("0.1f, 100", true)]
    [InlineData("100, 0.1f", false)]
    public void AnOrthographicCameraLooksTowardsGrowingDepth(string nearAndFar, bool looksIntoTheScene) => AssertPrintsTrue($$"""
        Matrix4x4 view = Matrix4x4.CreateLookAt(new(3, 2, 8), Vector3.Zero, Vector3.UnitY);
        PluckerCamera camera = PluckerCamera.FromViewProjection(view * Matrix4x4.CreateOrthographic(4, 3, {{nearAndFar}}), 800, 600);
        float ahead = Vector3.Dot(Ray.FromPixel(camera, 100, 200).Direction, Vector3.Normalize(new(-3, -2, -8)));
        Console.WriteLine(MathF.Abs(ahead - {{(looksIntoTheScene ? "1" : "-1")}}) < 1e-5 && double.IsNaN(camera.FocalX));
        """ + Ray);

    [Fact]
    public void NegatedCamerasAreBehindUntilTheyAreNegatedBack() => AssertPrintsTrue("""
        float[] segments = [0, 0, 200, 200, -200, 0, 0, 200, 0, -200, 200, 0];
        PluckerCamera At(double x, double y, int sign) =>
            PluckerCamera.FromMatrix([800 * sign, 0, 0, -800 * x * sign, 0, 800 * sign, 0, -800 * y * sign, 0, 0, sign, 0]);
        PluckerOutcome Outcome(int firstSign, int otherSigns)
        {
            PluckerCamera[] cameras = [At(0, 0, firstSign), At(1, 0, otherSigns), At(0, 1, otherSigns)];
            Ray.TryFitToImages(cameras, segments, 3, out _, out _, out PluckerConsensus consensus);
            return consensus.Outcome;
        }

        Console.WriteLine($"{Outcome(-1, -1)} {Outcome(-1, 1)} {Outcome(1, 1)}" == "Behind Behind Found");
        """ + Ray);

    private static void AssertPrintsTrue(string code) => Assert.Equal("True", new Example(code).Run());
}
