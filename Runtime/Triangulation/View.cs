using System.Runtime.CompilerServices;
using PluckerGen.Space;

namespace PluckerGen.Triangulation;

/// <summary>One view of a <see cref="ViewBlock"/>. Its camera's rows are planes through its centre.</summary>
internal struct View
{
    /// <summary>The plane seen as the segment's perpendicular bisector.</summary>
    public Homogeneous Bisector;

    /// <summary>The plane seen as the segment, in which the line should lie.</summary>
    public Homogeneous Plane;

    /// <summary>The plane at depth zero.</summary>
    public Homogeneous Principal;

    public double HalfLength;

    /// <inheritdoc cref="ViewBlock.PixelSize"/>
    public double PixelSize;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Homogeneous Centre() => SpaceLine.OfPlanes(Bisector, Principal).Meet(Plane);
}
