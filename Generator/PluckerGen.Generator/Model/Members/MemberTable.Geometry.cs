using static PluckerGen.Generator.Model.Members.MemberType;

namespace PluckerGen.Generator.Model.Members;

// The geometry of single lines, and triangulation.
internal static partial class MemberTable
{
    private const string MomentConvention = "Its moment is p × direction for each of its points p.";
    private const string NoLine = "A zero direction gives NaN.";
    private const string DropsPitch = "A twist or a wrench loses its pitch: the part of the moment along the direction is dropped.";
    private const string IgnoresPerspective =
        "Perspective is ignored: for a projection or its inverse, pass the transposed matrix as a span of 16 numbers.";
    private const string BadCamera = "The camera is not 12 numbers.";
    private const string NoTriangulation = "False if fewer than two views are usable, or their centres or planes coincide up to rounding.";

    public static readonly GeneratedMember FromPoints = FirstGeometry.Static(
        Line, "FromPoints",
        new($"The line through two points, with the direction to − from. {MomentConvention} Equal points give a zero line."),
        new(Vector, "from", "A point on the line."), new(Vector, "to", "A second point, further along the line."));

    public static readonly GeneratedMember FromPointAndDirection = FirstGeometry.Static(
        Line, "FromPointAndDirection", new("The line with this direction, and the moment point × direction."),
        new(Vector, "point", "A point on the line."), new(Vector, "direction", "The line's direction, of any length."));

    public static readonly GeneratedMember FromPlanes = FirstGeometry.Static(
        Line, "FromPlanes",
        new("The line in two planes normal·p + offset = 0, with the direction normal1 × normal2. "
            + $"{MomentConvention} Parallel planes give a zero line."),
        new(Vector, "normal1", "The first plane's normal, of any length."), new(Scalar, "offset1", "The first plane's offset."),
        new(Vector, "normal2", "The second plane's normal, of any length."), new(Scalar, "offset2", "The second plane's offset."));

    public static readonly GeneratedMember FromPixel = FirstGeometry.Static(
        Line, "FromPixel",
        new(
            "The ray that a camera sees at a pixel, with a unit direction towards the points whose third image coordinate is positive. "
            + MomentConvention,
            BadCamera),
        CameraMatrix, new(Scalar, "x", "The pixel's first coordinate."), new(Scalar, "y", "The pixel's second coordinate."));

    public static readonly GeneratedMember ClosestPoint = FirstGeometry.Instance(
        Vector, "ClosestPoint", new($"The point of this whole line that is nearest to a point. {NoLine}"), AnyPoint);

    public static readonly GeneratedMember DistanceToPoint = FirstGeometry.Instance(
        Scalar, "DistanceTo", new($"The distance from this whole line to a point, whatever the direction's length. {NoLine}"), AnyPoint);

    public static readonly GeneratedMember TryIntersectPlane = FirstGeometry.Instance(
        Bool, "TryIntersectPlane",
        new("Finds where this whole line meets the plane normal·p + offset = 0. "
            + "False if they are parallel up to rounding, or meet in no finite point."),
        new(Vector, "normal", "The plane's normal, of any length."), new(Scalar, "offset", "The plane's offset."), FoundPoint);

    public static readonly GeneratedMember ClosestPoints = FirstGeometry.Instance(
        TupleOf((Vector, "OnThis"), (Vector, "OnOther")), "ClosestPoints",
        new("The points where two lines come closest. "
            + $"For lines that are parallel up to rounding, the pair whose first point is nearest the origin. {NoLine}"),
        OtherLine);

    public static readonly GeneratedMember DistanceToLine = FirstGeometry.Instance(
        Scalar, "DistanceTo", new($"The least distance between two whole lines, parallel or not. {NoLine}"), OtherLine);

    public static readonly GeneratedMember AngleTo = FirstGeometry.Instance(
        Scalar, "AngleTo", new($"The angle between the directions, in radians from 0 to π. {NoLine}"), OtherLine);

    public static readonly GeneratedMember ReciprocalProduct = FirstGeometry.Instance(
        Scalar, "ReciprocalProduct",
        new("The product (p₁ − p₂)·(a₁ × a₂) of two lines with points p and directions a, which is a₁·b₂ + a₂·b₁ for their moments b. "
            + "It is zero if they meet or are parallel, and its sign is the side on which they pass. "
            + $"It drops the pitch of a twist or a wrench, so it is not their power. {NoLine}"),
        OtherLine);

    public static readonly GeneratedMember TryIntersect = FirstGeometry.Static(
        Bool, "TryIntersect",
        new("Finds the point with the least sum of squared distances from lines. "
            + "False if all are parallel up to rounding, or one has a zero direction or is not finite."),
        new(ReadOnlySpanOf(Line), "lines", "Two or more lines. Each counts the same, whatever its scale."), FoundPoint);

    public static readonly GeneratedMember Transformed = FirstGeometry.Instance(
        Line, "Transformed",
        new(
            $"The line through the images of this line's points, under an affine or projective map. {DropsPitch} {NoLine}",
            "The matrix is neither 12 nor 16 numbers."),
        RowMajorMatrix);

    public static readonly GeneratedMember TransformedAffinely = (FirstGeometry with { Feature = Feature.NumericsGeometry }).Instance(
        Line, "Transformed",
        new($"This line, moved as Vector3.Transform moves its points. {IgnoresPerspective} {DropsPitch} {NoLine}"), NumericsMatrix);

    public static readonly GeneratedMember Project = FirstGeometry.Instance(
        Vector, "Project",
        new(
            "This line's image (A, B, C) in a camera, with A² + B² = 1, so that A·x + B·y + C is a pixel's distance from it. "
            + "With y down, that is positive to the right of the direction, as seen in front of the camera. "
            + "A line without an image gives NaN.",
            BadCamera),
        CameraMatrix);

    public static readonly GeneratedMember TryTriangulate = FirstGeometry.Static(
        Bool, "TryTriangulate",
        new(
            $"Finds the line whose images have the least sum of squared pixel distances from the segments' ends. {NoTriangulation}",
            "The spans do not hold the same whole number of views."),
        new(
            ReadOnlySpanOf(Scalar), "cameras",
            "For each view a 3×4 row-major matrix, of any scale and sign, that acts on the column (x, y, z, 1)."),
        new(
            ReadOnlySpanOf(Scalar), "segments",
            "For each view x0, y0, x1, y1 in pixels. A view whose segment has no length, or that is not finite, is left out."),
        Out(
            Line, "line",
            "The line, with a unit direction that runs as the first segment does, and the moment p × direction. "
            + "The default if there is none."),
        Out(new Library("PluckerFit"), "fit", "How well the line fits the views, and how well they determine it."));

    public static readonly GeneratedMember TryTriangulateWithCovariance = TryTriangulate.With(
        new(
            SpanOf(Scalar), "covariance",
            "Receives the 6×6 covariance of the direction and the moment, for noise of one pixel in each coordinate. "
            + "It may be empty, if it is not wanted."),
        new(
            $"Finds the line whose images lie nearest to the segments' ends, in pixels, and gives its covariance. {NoTriangulation}",
            "The spans' lengths do not fit, or the covariance overlaps the input."));

    /// <summary>The geometry that came with the flag itself.</summary>
    private static Family FirstGeometry => new(Feature.Geometry, Yielding.ToANearTwin);

    private static Parameter AnyPoint => new(Vector, "point", "Any point in space.");

    private static Parameter OtherLine => new(Line, "other", "Another line, of any scale.");

    private static Parameter FoundPoint => Out(Vector, "point", "The point, or zero if there is none.");

    private static Parameter CameraMatrix => new(
        ReadOnlySpanOf(Scalar), "camera",
        "A 3×4 row-major matrix, which takes the column (x, y, z, 1) to a multiple of the pixel (x, y, 1).");

    private static Parameter RowMajorMatrix => new(
        ReadOnlySpanOf(Scalar), "matrix",
        "A 3×4 or 4×4 row-major matrix that acts on the column (x, y, z, 1), so its translation is its last column.");

    private static Parameter NumericsMatrix => new(
        Matrix4x4, "matrix", "A matrix that acts on the row (x, y, z, 1), so it translates by its last row. Its last column is not read.");
}
