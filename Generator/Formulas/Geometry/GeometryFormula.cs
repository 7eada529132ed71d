using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas.Geometry;

/// <summary>A formula from a list of numbers to another. Mirrors the runtime's <c>GeometryFormula</c> in its names.</summary>
internal sealed record GeometryFormula(string Name, Func<SpaceWriter, Operands, Number[]> Write)
{
    public static GeometryFormula FromPoints { get; } = new(nameof(FromPoints), (writer, next) => Construction.FromPoints(writer, next.Vector(), next.Vector()));

    public static GeometryFormula FromPointAndDirection { get; } =
        new(nameof(FromPointAndDirection), (writer, next) => Construction.FromPointAndDirection(writer, next.Vector(), next.Vector()));

    public static GeometryFormula FromPlanes { get; } = new(nameof(FromPlanes), (writer, next) => Construction.FromPlanes(writer, next.Plane(), next.Plane()));

    public static GeometryFormula FromPixel { get; } =
        new(nameof(FromPixel), (writer, next) => Construction.FromPixel(writer, next.Rows(3), next.Number(), next.Number()));

    public static GeometryFormula Transformed { get; } = new(nameof(Transformed), (writer, next) => Construction.Transformed(writer, next.Line(), next.Rows(4)));

    /// <summary>A shorter fast path for a matrix whose last row is 0 0 0 1.</summary>
    public static GeometryFormula TransformedAffinely { get; } = Transformed with { Write = (writer, next) => Construction.Transformed(writer, next.Line(), next.Rows(3)) };

    public static GeometryFormula ClosestPoint { get; } = new(nameof(ClosestPoint), (writer, next) => OneLine.ClosestPoint(writer, next.Line(), next.Vector()));

    public static GeometryFormula DistanceToPoint { get; } = new(nameof(DistanceToPoint), (writer, next) => [OneLine.Distance(writer, next.Line(), next.Vector())]);

    public static GeometryFormula IntersectPlane { get; } = new(nameof(IntersectPlane), (writer, next) => OneLine.Intersect(writer, next.Line(), next.Plane()));

    public static GeometryFormula Project { get; } = new(nameof(Project), (writer, next) => OneLine.Project(writer, next.Line(), next.Rows(3)));

    public static GeometryFormula ClosestPoints { get; } = new(nameof(ClosestPoints), (writer, next) => TwoLines.ClosestPoints(writer, next.Line(), next.Line()));

    public static GeometryFormula DistanceToLine { get; } = new(nameof(DistanceToLine), (writer, next) => [TwoLines.Distance(writer, next.Line(), next.Line())]);

    public static GeometryFormula Angle { get; } = new(nameof(Angle), (writer, next) => [TwoLines.Angle(writer, next.Line(), next.Line())]);

    public static GeometryFormula ReciprocalProduct { get; } =
        new(nameof(ReciprocalProduct), (writer, next) => [TwoLines.ReciprocalProduct(writer, next.Line(), next.Line())]);

    public static IEnumerable<GeometryFormula> All =>
    [
        FromPoints, FromPointAndDirection, FromPlanes, FromPixel, Transformed,
        ClosestPoint, DistanceToPoint, IntersectPlane, Project, ClosestPoints, DistanceToLine, Angle, ReciprocalProduct,
    ];
}
