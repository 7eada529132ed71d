namespace PluckerGen.CodeFixes.Tests;

public class StateDimensionTests
{
    private const string Pair = " partial struct Pair { const int N = 5; public float Ax, Ay, Bx, By; }";

    private readonly Editor editor = new(new StateDimensionFix());

    [Theory]
    [InlineData("[Plucker]", "[Plucker(2)]")]
    [InlineData("[Plucker()]", "[Plucker(2)]")]
    [InlineData("[Serializable, PluckerGen.PluckerAttribute /* flat */]", "[Serializable, PluckerGen.PluckerAttribute(2) /* flat */]")]
    [InlineData("[Plucker(Method = CorrectionMethod.Bs)]", "[Plucker(2, Method = CorrectionMethod.Bs)]")]
    [InlineData("[Plucker( // Classic.\n    Method = CorrectionMethod.Bs)]", "[Plucker( // Classic.\n    2, Method = CorrectionMethod.Bs)]")]
    [InlineData("[Plucker(Undefined)]", "[Plucker(2)]")]
    public Task AddsAMissingDimension(string before, string after) => editor.AssertFixesAsync(before + Pair, after + Pair);

    [Theory]
    [InlineData("[Plucker(3)]", "[Plucker(2)]")]
    [InlineData("[Plucker(N + 1)]", "[Plucker(2)]")]
    [InlineData("[Plucker(dimension: /* n */ 4 /* flat */)]", "[Plucker(dimension: /* n */ 2 /* flat */)]")]
    [InlineData("[Plucker(3, Method = CorrectionMethod.Bs)]", "[Plucker(2, Method = CorrectionMethod.Bs)]")]
    public Task ReplacesAWrongDimension(string before, string after) => editor.AssertFixesAsync(before + Pair, after + Pair);

    [Fact]
    public Task CountsTheCoordinatesOfVectors() => editor.AssertFixesAsync(
        "[Plucker(3)] partial record struct Pose(Quaternion Real, Quaternion Dual);",
        "[Plucker(4)] partial record struct Pose(Quaternion Real, Quaternion Dual);");
}
