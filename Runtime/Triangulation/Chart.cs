using System.Runtime.CompilerServices;

namespace PluckerGen.Triangulation;

/// <summary>
/// Four numbers for every line that could fit, zero for the one in which two views' planes meet. The line joins the points
/// <c>Middle + A·Aside + B·Centre</c> and <c>Far + C·Aside + D·Centre</c>: A and C move its image in the first view, and B and D
/// move it along that view's rays. Only the views define this basis, so the world's origin and unit drop out, and a camera
/// or a line may be at infinity.
/// </summary>
internal struct Chart
{
    /// <summary>The points of both planes that the first view sees at its segment's middle, and infinitely far along it.</summary>
    public Homogeneous Middle, Far;

    /// <summary>The point of the second plane that the first view sees infinitely far across its segment.</summary>
    public Homogeneous Aside;

    /// <summary>The first view's centre.</summary>
    public Homogeneous Centre;

    /// <summary>False if the second plane holds the first centre, as the four points then span no space.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static bool TryCreate(in View first, in View second, out Chart chart)
    {
        SpaceLine start = SpaceLine.OfPlanes(first.Plane, second.Plane), across = SpaceLine.OfPlanes(first.Bisector, first.Principal);
        Homogeneous centre = across.Meet(first.Plane);
        double volume = centre.Dot(second.Plane), scale = 1 / volume;
        chart.Middle = start.Meet(first.Bisector) * scale;
        chart.Far = start.Meet(first.Principal) * scale;
        chart.Aside = across.Meet(second.Plane) * scale;
        chart.Centre = centre * scale;
        return Math.Abs(volume) > Parallax.Arithmetic * centre.Xyz.Size * second.Plane.Xyz.Size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Homogeneous MiddleOf(in Position line) => Middle + (Aside * line.A) + (Centre * line.B);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Homogeneous FarOf(in Position line) => Far + (Aside * line.C) + (Centre * line.D);
}
