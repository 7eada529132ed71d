namespace PluckerGen.Numerics.Tests;

/// <summary><c>IsValid(tolerance, sceneSize)</c>.</summary>
public class SceneValidityTests
{
    [Theory]
    [MemberData(nameof(LineType.Lmpc), MemberType = typeof(LineType))]
    public void TheLimitIsTheLongerOfTheMomentAndTheSceneAtAnyScale(string name)
    {
        LineType type = LineType.Named(name);
        double[] rest = new double[type.Dimension - 2];
        int[] exponents = type.IsSingle ? [-50, -25, 0, 25, 50] : [-480, -230, 0, 230, 480];
        foreach ((double a, double b) in exponents.SelectMany(_ => exponents, (first, second) => (Math.ScaleB(1, first), Math.ScaleB(1, second))))
        {
            // The halves have the lengths 2a and 5b, and their product is 6ab.
            double[] line = [2 * a, 0, .. rest, 3 * b, 4 * b, .. rest];
            double scene = 50 * b / a;

            Assert.Equal((true, false), (type.IsValid(line, 0.031, scene), type.IsValid(line, 0.029, scene)));
            Assert.Equal((true, false), (type.IsValid(line, 0.61, scene / 100), type.IsValid(line, 0.59, scene / 100)));
        }
    }

    [Theory]
    [MemberData(nameof(LineType.Lmpc), MemberType = typeof(LineType))]
    public void WithoutASceneItIsThePlainTest(string name)
    {
        LineType type = LineType.Named(name);
        Assert.All(new Inputs(type, 5).Hard(), line => Assert.Equal(type.IsValid(line, 0.1), type.IsValid(line, 0.1, 0)));
    }

    [Fact]
    public void RaysFromFarPointsThatPassNearTheOriginAreValid()
    {
        var random = new Random(1);
        LineType type = LineType.Named(nameof(LmpcSingle3));
        double[][] rays = [.. Enumerable.Range(0, 200).Select(_ =>
        {
            System.Numerics.Vector3 a = System.Numerics.Vector3.Normalize(new(random.NextSingle(), random.NextSingle(), random.NextSingle()));
            System.Numerics.Vector3 b = System.Numerics.Vector3.Cross(100 * a + new System.Numerics.Vector3(0.001f, 0, 0), a);
            return new double[] { a.X, a.Y, a.Z, b.X, b.Y, b.Z };
        })];

        Assert.Contains(rays, ray => !type.IsValid(ray));
        Assert.All(rays, ray => Assert.True(type.IsValid(ray, 4 * type.Epsilon, 100)));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void NoSceneMakesALineThatIsNotFiniteValid(double coordinate) =>
        Assert.False(LineType.Named(nameof(LmpcDouble3)).IsValid([1, 0, 0, 0, coordinate, 0], 1, 10));

    [Theory]
    [InlineData(-1, 1, "tolerance")]
    [InlineData(1, -1, "sceneSize")]
    [InlineData(1, double.NaN, "sceneSize")]
    public void ABadArgumentIsNamed(double tolerance, double sceneSize, string parameter) =>
        Assert.Throws<ArgumentOutOfRangeException>(parameter, () => LineType.Named(nameof(LmpcDouble3)).IsValid([1, 0, 0, 0, 1, 0], tolerance, sceneSize));
}
