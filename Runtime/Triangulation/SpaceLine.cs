using System.Runtime.CompilerServices;

namespace PluckerGen.Triangulation;

/// <summary>Plücker coordinates of any scale, or a change in them.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct SpaceLine(Triple direction, Triple moment)
{
    public readonly Triple Direction = direction, Moment = moment;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SpaceLine OfPlanes(in Homogeneous first, in Homogeneous second) =>
        new(first.Xyz.Cross(second.Xyz), (second.Xyz * first.W) - (first.Xyz * second.W));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SpaceLine OfPoints(in Homogeneous from, in Homogeneous to) => new((to.Xyz * from.W) - (from.Xyz * to.W), from.Xyz.Cross(to.Xyz));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Homogeneous Meet(in Homogeneous plane) => new(plane.Xyz.Cross(Moment) - (Direction * plane.W), plane.Xyz.Dot(Direction));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Homogeneous NearestToOrigin() => new(Direction.Cross(Moment), Direction.Dot(Direction));
}
