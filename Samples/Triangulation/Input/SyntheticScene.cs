using MathNet.Numerics.Distributions;
using Triangulation.Geometry;

namespace Triangulation.Input;

/// <summary>Two walls of a house, seen by five cameras with non-square pixels. Lengths are in metres, and z is up.</summary>
internal static class SyntheticScene
{
    private const double FocalX = 1250, FocalY = 1100, PrincipalX = 640, PrincipalY = 512;
    private const double FrontLength = 12, SideLength = 8, Eaves = 9, Ridge = 12;

    private static readonly Vec3 Up = new(0, 0, 1), Front = new(1, 0, 0), Side = new(0, 1, 0);
    private static readonly Vec3 Corner = new(4, 6, 0), Target = Corner + new Vec3(3, 2, 5.5);
    private static readonly Vec3[] Positions = [new(-6, -9, 1.6), new(-14, -3, 4), new(-10, -7, 10), new(0, -13, 6), new(-3, -11, 13)];

    /// <param name="pixelNoise">The standard deviation of each endpoint coordinate.</param>
    public static Scene Create(double pixelNoise, Random random)
    {
        View[] views = [.. Positions.Select((position, index) => new View($"{index + 1}", LookAt(position, Target)))];
        Track[] tracks = [.. Edges().Select(edge => new Track([.. views.Select(view =>
            new Sighting(view, new Segment(Detect(view, edge.From), Detect(view, edge.To))))]))];
        return new Scene("Synthetic house", views, tracks);

        Pixel Detect(View view, Vec3 point)
        {
            Pixel exact = view.Camera.Project(point);
            return new Pixel(Normal.Sample(random, exact.X, pixelNoise), Normal.Sample(random, exact.Y, pixelNoise));
        }
    }

    public static Camera LookAt(Vec3 position, Vec3 target)
    {
        Vec3 forward = (target - position).Unit, right = forward.Cross(Up).Unit, down = forward.Cross(right);
        double[] Through(Vec3 normal) => [normal.X, normal.Y, normal.Z, -normal.Dot(position)];
        return new Camera([.. Through(FocalX * right + PrincipalX * forward), .. Through(FocalY * down + PrincipalY * forward), .. Through(forward)]);
    }

    private static IEnumerable<(Vec3 From, Vec3 To)> Edges()
    {
        Vec3 eaves = Corner + Eaves * Up, gable = Corner + SideLength / 2 * Side + Ridge * Up, length = FrontLength * Front;
        return
        [
            (Corner, eaves), .. Wall(Front, FrontLength), .. Wall(Side, SideLength),
            .. Path(eaves, gable, eaves + SideLength * Side), .. Path(gable, gable + length, eaves + length),
        ];
    }

    private static IEnumerable<(Vec3, Vec3)> Wall(Vec3 along, double length)
    {
        Vec3 At(double distance, double height) => Corner + distance * along + height * Up;
        var windows = from storey in Enumerable.Range(0, 3)
                      from bay in Enumerable.Range(0, (int)length / 2)
                      let left = 2 * bay + 0.45
                      let sill = 3 * storey + 0.8
                      from edge in Path(At(left, sill), At(left + 1.1, sill), At(left + 1.1, sill + 1.6), At(left, sill + 1.6), At(left, sill))
                      select edge;
        return Path(At(0, 0), At(length, 0), At(length, Eaves), At(0, Eaves)).Concat(windows);
    }

    private static IEnumerable<(Vec3, Vec3)> Path(params Vec3[] points) => points.Zip(points.Skip(1));
}
