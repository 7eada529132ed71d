namespace PluckerGen.Hosts.Release2;

public partial struct Line
{
    /// <summary>
    /// A line whose geometry always takes the careful path, as only extreme input would. That path hands the library its numbers
    /// in an order that no signature shows.
    /// </summary>
    internal readonly struct Careful(Line line) : IGeometry<Careful, Point, double>
    {
        private readonly Line line = line;

        public static Space<Careful, Point, double> Space { get; } = new()
        {
            Vector = c => new Point(c[0], c[1], c[2]),
            Components = point => [point.X, point.Y, point.Z],
            FromPoints = (from, to) => new(PluckerGeometryFromPointsCarefully(from, to)),
            FromPointAndDirection = (point, direction) => new(PluckerGeometryFromPointAndDirectionCarefully(point, direction)),
            FromPlanes = (first, offset1, second, offset2) => new(PluckerGeometryFromPlanesCarefully(first, offset1, second, offset2)),
            FromPixel = (camera, x, y) => new(PluckerGeometryFromPixelCarefully(camera, x, y)),
            TryIntersect = (lines, out point) => TryIntersect([.. lines.ToArray().Select(each => each.line)], out point),
            TryTriangulate = (cameras, segments, out found, out fit, covariance) =>
            {
                bool isFound = TryTriangulate(cameras, segments, out Line line, out fit, covariance);
                found = new(line);
                return isFound;
            },
        };

        public Point ClosestPoint(Point point) => PluckerGeometryClosestPointCarefully(line, point);

        public double DistanceTo(Point point) => PluckerGeometryDistanceToPointCarefully(line, point);

        public (Point OnThis, Point OnOther) ClosestPoints(Careful other) => PluckerGeometryClosestPointsCarefully(line, other.line);

        public double DistanceTo(Careful other) => PluckerGeometryDistanceToLineCarefully(line, other.line);

        public double AngleTo(Careful other) => PluckerGeometryAngleCarefully(line, other.line);

        public double ReciprocalProduct(Careful other) => PluckerGeometryReciprocalProductCarefully(line, other.line);

        public bool TryIntersectPlane(Point normal, double offset, out Point point) =>
            PluckerGeometryIntersectPlaneCarefully(line, normal, offset, out point);

        public Careful Transformed(ReadOnlySpan<double> matrix) => new(PluckerGeometryTransformedCarefully(line, matrix));

        public Point Project(ReadOnlySpan<double> camera) => PluckerGeometryProjectCarefully(line, camera);

        public bool IsValid() => line.IsValid();
    }
}
