using System.Runtime.CompilerServices;

namespace PluckerGen.Space;

/// <summary>Plücker coordinates of any scale.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct SpaceLine(Triple direction, Triple moment)
{
    public readonly Triple Direction = direction, Moment = moment;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SpaceLine OfPlanes(in Homogeneous first, in Homogeneous second) =>
        new(first.Xyz.Cross(second.Xyz), (second.Xyz * first.W) - (first.Xyz * second.W));

    /// <summary>The direction of the line through two points, whose moment is <c>from.Xyz × to.Xyz</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple DirectionOf(in Homogeneous from, in Homogeneous to) => (to.Xyz * from.W) - (from.Xyz * to.W);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Homogeneous Meet(in Homogeneous plane) => new(plane.Xyz.Cross(Moment) - (Direction * plane.W), plane.Xyz.Dot(Direction));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Homogeneous NearestToOrigin() => new(Direction.Cross(Moment), Direction.Dot(Direction));
}
