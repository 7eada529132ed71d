using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Tests.Diagnostics;

/// <summary>A vector type that keeps unit length draws PLK108, and a plain one draws nothing.</summary>
public class UnitVectorTests
{
    private const string Fields = "public readonly float X, Y, Z;";
    private const string Plain = "V(float x, float y, float z) => (X, Y, Z) = (x, y, z);";
    private const string Length = "float n = MathF.Sqrt(x * x + y * y + z * z);";
    private const string Divided = $"{{ {Length} (X, Y, Z) = (x / n, y / n, z / n); }}";
    private const string Made = $"(float x, float y, float z) {{ {Length} return new(x / n, y / n, z / n); }}";

    private static readonly MetadataReference[] MathNet =
    [
        MetadataReference.CreateFromFile(typeof(MathNet.Spatial.Euclidean.Vector3D).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(MathNet.Numerics.Precision).Assembly.Location),
    ];

    [Fact]
    public void MathNetsUnitVectorDrawsIt() => Mistake.Draws(
        "PLK108",
        new Project("using MathNet.Spatial.Euclidean; [Plucker] partial record struct Line(UnitVector3D [|D|], Vector3D M);")
        {
            References = MathNet,
        },
        "'D' holds a 'UnitVector3D', which seems to keep unit length, but generated code writes its components directly and can give it "
        + "any length; use a plain vector type, and call WithUnitDirection() where you need a unit direction");

    [Theory]
    [InlineData("UnitVector")]
    [InlineData("Unit3")]
    [InlineData("UnitVec3f")]
    [InlineData("Vector3Unit")]
    [InlineData("unit_float3")]
    [InlineData("NormalizedVector3")]
    [InlineData("Vec3Normalised")]
    public void ANameThatSaysUnitDrawsIt(string name) => Warns($"struct {name} {{ public float X, Y, Z; }}", name);

    [Theory]
    [InlineData("UnityVector")]
    [InlineData("Unitless3")]
    [InlineData("UnitPosition")]
    [InlineData("WorldUnits")]
    [InlineData("VectorWithUnit")]
    [InlineData("NonUnitVector")]
    [InlineData("UnnormalizedVector")]
    [InlineData("Direction")]
    [InlineData("Normal3")]
    public void OtherNamesDoNot(string name) => IsSilent($"struct {name} {{ public float X, Y, Z; }}", name);

    [Theory]
    [InlineData($"{Fields} public V(float x, float y, float z) {Divided}")]
    [InlineData($"{Fields} public V(float x = 0, float y = 0, float z = 1, bool normalize = true) {Divided}")]
    [InlineData($"public float X, Y, Z; public V(float x, float y, float z) {Divided} public V(Vector3 v) : this(v.X, v.Y, v.Z) {{ }}")]
    [InlineData($"{Fields} public V(Vector3 v) {{ v = Vector3.Normalize(v); (X, Y, Z) = (v.X, v.Y, v.Z); }} internal {Plain}")]
    [InlineData($"{Fields} public V(Vector3 v) {{ v /= v.Length(); (X, Y, Z) = (v.X, v.Y, v.Z); }}")]
    [InlineData($"{Fields} public V(Vector3 v) {{ v *= MathF.ReciprocalSqrtEstimate(v.LengthSquared()); (X, Y, Z) = (v.X, v.Y, v.Z); }}")]
    [InlineData($"{Fields} public V(Vector3 v) => (X, Y, Z) = Shrunk(v); "
        + "static (float, float, float) Shrunk(Vector3 v) => (v.X / v.Length(), 0, 0);")]
    [InlineData($"{Fields} public V(float x, float y, float z) {{ {Length} if (Math.Abs(n - 1) > 1e-6) throw new Exception(); X = x; }}")]
    [InlineData($"{Fields} private {Plain} public static V Create{Made} public static V operator -(V v) => new(-v.X, -v.Y, -v.Z);")]
    [InlineData($"{Fields} private {Plain} public static V Of{Made} "
        + "public static V OfUnchecked(float x, float y, float z) => new(x, y, z);")]
    [InlineData($"{Fields} private {Plain} public static explicit operator V(Vector3 v) => new(v.X / v.Length(), 0, 0);")]
    [InlineData($"{Fields} private {Plain} public static bool Try(Vector3 v, out V u) {{ u = new(v.X / v.Length(), 0, 0); return true; }}")]
    [InlineData("public readonly Vector3 Value; public V(Vector3 value) => Value = Vector3.Normalize(value);")]
    [InlineData("Vector3 v; public float X { get => v.X; set => v = Vector3.Normalize(v with { X = value }); } "
        + "public float Y { get => v.Y; set => v.Y = value; } public float Z { get => v.Z; set => v.Z = value; }")]
    public void CodeThatKeepsTheLengthDrawsIt(string members) => Warns($"struct V {{ {members} }}", "V");

    [Theory]
    [InlineData("struct V(Vector3 value) { public readonly Vector3 Value = Vector3.Normalize(value); }")]
    [InlineData("record struct V(Vector3 Value) { public Vector3 Value { get; } = Value / Value.Length(); }")]
    public void APrimaryConstructorDrawsIt(string vector) => Warns(vector, "V");

    [Theory]
    [InlineData($"{Fields} public {Plain} public static V Along{Made} public V Normalized() => Along(X, Y, Z);")]
    [InlineData($"{Fields} public {Plain} public V(Vector3 v) {{ v = Vector3.Normalize(v); X = v.X; }}")]
    [InlineData($"{Fields} private {Plain} public static V Of(float x, float y, float z) => new(x, y, z); public static V Along{Made}")]
    [InlineData($"public float X, Y, Z; private {Plain} public static V Along{Made}")]
    [InlineData($"{Fields} public V(float x, float y, float z, bool normalize = false) {Divided}")]
    [InlineData($"{Fields} public V(Vector3 axis, float length) {{ X = Vector3.Normalize(axis).X * length; }}")]
    [InlineData($"{Fields} public V(Vector4 point) => X = point.X / point.Length();")]
    [InlineData($"{Fields} public V(float[] values) => X = values[values.Length - 1] / 1000;")]
    [InlineData($"{Fields} public V(Vector3 v) => X = float.IsFinite(v.Length()) ? v.X : throw new Exception();")]
    [InlineData($"{Fields} public V(float x, float y, float z) => X = NormalizeZero(x); static float NormalizeZero(float x) => x + 0;")]
    public void APlainVectorDoesNot(string members) => IsSilent($"struct V {{ {members} }}", "V");

    [Fact]
    public void APlainRecordWithLengthsDoesNot() => IsSilent(
        "record struct V(float X, float Y, float Z) { public V Unit => new(X / MathF.Sqrt(X * X), 0, 0); "
        + "static V Up = default(V).Unit; }",
        "V");

    [Fact]
    public void ANestedOneIsNamed() => Assert.Contains(
        "'Pose' holds a 'UnitQuaternion'",
        Mistake.Draws("PLK108", """
            record struct UnitQuaternion(float X, float Y, float Z, float W);
            record struct Pair(UnitQuaternion Real, Quaternion Dual);
            [Plucker] partial record struct Line(Pair [|Pose|]);
            """).GetMessage(null),
        StringComparison.Ordinal);

    [Fact]
    public void MarksDoNotSilenceIt() => Mistake.Draws("PLK108", """
        record struct UnitVector(float X, float Y, float Z);
        [Plucker] partial record struct Line([PluckerDirection] Vector3 D, [PluckerMoment] UnitVector [|M|]);
        """);

    [Fact]
    public void ALineThatNormalisesItsPlainVectorDoesNot() =>
        new Build("[Plucker] partial struct Line(Vector3 d) { public Vector3 D = Vector3.Normalize(d), M; }").AssertClean();

    [Theory]
    [InlineData("Other", "private", true)]
    [InlineData("Other", "public", false)]
    [InlineData("MathNet.Spatial.Euclidean", "public", true)]
    public void ALibrarysDirectionDrawsItIfItIsGuardedOrKnown(string library, string constructor, bool warns)
    {
        string members = $"{Fields} {constructor} {Plain.Replace("V(", "Direction3D(", StringComparison.Ordinal)}";
        MetadataReference reference = new Build($"namespace {library}; public struct Direction3D {{ {members} }}").AssertClean().Metadata;

        new Build(new Project($"[Plucker] partial record struct Line({library}.Direction3D D, Vector3 M);") { References = [reference] })
            .AssertReports(warns ? ["PLK108"] : []);
    }

    private static void Warns(string vector, string name) =>
        Mistake.Draws("PLK108", $"{vector} [Plucker] partial struct Line {{ public {name} [|D|]; public Vector3 M; }}");

    private static void IsSilent(string vector, string name) =>
        new Build($"{vector} [Plucker] partial struct Line {{ public {name} D, M; }}").AssertClean();
}
