using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using PluckerGen.Geometry;
using PluckerGen.Kernels;

namespace PluckerGen.Numerics.Tests.Geometry;

/// <summary>The batch that takes a <c>Matrix4x4</c>, and structs that are not just their coordinates in order.</summary>
public partial class GeometryBatchLayoutTests
{
    private static readonly Matrix4x4 Pose = Matrix4x4.CreateFromYawPitchRoll(0.3f, 0.5f, 0.7f) * Matrix4x4.CreateTranslation(1, 2, 3);

    /// <summary>The last column is not read.</summary>
    private static readonly Matrix4x4[] Matrices =
        [Pose, Pose with { M14 = 2, M44 = float.NaN }, Pose * 1e30f, Pose * 1e-35f, default, Pose with { M42 = float.PositiveInfinity }];

    private delegate void Transforms<TLine>(ReadOnlySpan<TLine> source, Span<TLine> destination, Matrix4x4 matrix);

    private delegate void Measures<TLine>(ReadOnlySpan<TLine> lines, Vector3 point, Span<float> distances);

    [Fact]
    public void AMatrix4x4GivesTheSingleCallsBitsAtEveryWidth()
    {
        Ray[] rays = Rays();
        int[] widths = Avx.IsSupported ? [256, 128, 0] : Simd.RegisterBits > 0 ? [128, 0] : [0];
        foreach (Matrix4x4 m in Matrices)
        {
            Ray[] expected = [.. rays.Select(ray => ray.Transformed(m))];
            float[] rows = [m.M11, m.M21, m.M31, m.M41, m.M12, m.M22, m.M32, m.M42, m.M13, m.M23, m.M33, m.M43];
            foreach (int bits in widths)
            {
                var moved = new Ray[rays.Length];
                new ManyLines<float>(0, 3, 6, bits).Transform<Ray>(rays, moved, rays.Length, rows, isAffine: true);
                Assert.Equal(MemoryMarshal.Cast<Ray, int>(expected), MemoryMarshal.Cast<Ray, int>(moved));
            }
        }
    }

    [Fact]
    public void CoordinatesMayStandAlone() => Check((a, _, b) => new Ray(a, b), Ray.TransformAll, Ray.DistancesTo);

    [Fact]
    public void AReferenceIsCarriedOver() => Check((a, i, b) => new Named(b, $"line {i}", a), Named.TransformAll, Named.DistancesTo);

    [Fact]
    public void HalvesMayBeUnaligned() => Check((a, i, b) => new Unaligned((byte)i, a, b), Unaligned.TransformAll, Unaligned.DistancesTo);

    private static void Check<TLine>(Func<Vector3, int, Vector3, TLine> create, Transforms<TLine> transform, Measures<TLine> measure)
    {
        Ray[] rays = Rays();
        TLine[] source = [.. rays.Select(Create)];
        foreach (Matrix4x4 matrix in Matrices)
        {
            TLine[] moved = new TLine[rays.Length], inPlace = [.. source];
            transform(source, moved, matrix);
            transform(inPlace, inPlace, matrix);
            Assert.Equal([.. rays.Select(ray => ray.Transformed(matrix)).Select(Create)], moved);
            Assert.Equal(moved, inPlace);
        }

        float[] distances = new float[rays.Length];
        measure(source, Vector3.One, distances);
        Assert.Equal([.. rays.Select(ray => ray.DistanceTo(Vector3.One))], distances);

        TLine[] before = [.. source];
        Assert.Throws<ArgumentException>("destination", () => transform(source.AsSpan(1), source, Pose));
        Assert.Throws<ArgumentException>("destination", () => transform(source, source.AsSpan(..^1), Pose));
        Assert.Throws<ArgumentException>("distances", () => measure(source, Vector3.One, distances.AsSpan(1)));
        Assert.Equal(before, source);

        TLine Create(Ray ray, int index) => create(ray.Direction, index, ray.Moment);
    }

    // Enough for several copied parts, and for several gathered blocks.
    private static Ray[] Rays() =>
    [
        .. new Inputs(LineType.Named(nameof(LmpcSingle3)), 1).Mixed(1203).Select(line => line.Select(value => (float)value).ToArray())
            .Select(line => new Ray(new Vector3(line), new Vector3(line.AsSpan(3)))),
    ];

    [Plucker(Geometry = true)]
    private readonly partial record struct Ray(Vector3 Direction, Vector3 Moment);

    [Plucker(Geometry = true)]
    private readonly partial record struct Named([PluckerMoment] Vector3 Moment, string Name, [PluckerDirection] Vector3 Direction);

    [Plucker(Geometry = true)]
    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private readonly partial record struct Unaligned(byte Flags, [PluckerDirection] Vector3 Direction, [PluckerMoment] Vector3 Moment);
}
