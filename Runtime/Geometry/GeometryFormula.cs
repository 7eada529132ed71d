using System.ComponentModel;

namespace PluckerGen.CompilerServices;

/// <summary>
/// For generated code: a formula from one list of numbers to another. A line is its direction and its moment, a plane its
/// normal and its offset, and a matrix its rows.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum GeometryFormula
{
    /// <summary>Two points give a line.</summary>
    FromPoints,

    /// <summary>A point and a direction give a line.</summary>
    FromPointAndDirection,

    /// <summary>Two planes give a line.</summary>
    FromPlanes,

    /// <summary>A 3×4 camera and a pixel give a line.</summary>
    FromPixel,

    /// <summary>A line and a 4×4 matrix give a line.</summary>
    Transformed,

    /// <summary>A line and a point give a point.</summary>
    ClosestPoint,

    /// <summary>A line and a point give a distance.</summary>
    DistanceToPoint,

    /// <summary>A line and a plane give a point.</summary>
    IntersectPlane,

    /// <summary>A line and a 3×4 camera give an image line.</summary>
    Project,

    /// <summary>Two lines give two points.</summary>
    ClosestPoints,

    /// <summary>Two lines give a distance.</summary>
    DistanceToLine,

    /// <summary>Two lines give an angle.</summary>
    Angle,

    /// <summary>Two lines give their reciprocal product.</summary>
    ReciprocalProduct,
}
