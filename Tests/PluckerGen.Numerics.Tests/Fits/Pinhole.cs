namespace PluckerGen.Numerics.Tests.Fits;

/// <summary>A camera by its centre and axes, with oblong pixels and a principal point off the middle.</summary>
internal sealed record Pinhole(Vec Centre, Vec Right, Vec Down, Vec Ahead, double Focal = 800)
{
    public double FocalY => 1.1 * Focal;

    public double PrincipalX => 0.8 * Focal;

    public double PrincipalY => 0.45 * Focal;

    public double[] Matrix => Rows(Focal * Right + PrincipalX * Ahead, FocalY * Down + PrincipalY * Ahead, Ahead);

    public double[] WorldToCamera => Rows(Right, Down, Ahead);

    public double[] CameraToWorld =>
        [Right.X, Down.X, Ahead.X, Centre.X, Right.Y, Down.Y, Ahead.Y, Centre.Y, Right.Z, Down.Z, Ahead.Z, Centre.Z];

    public static Pinhole LookingAt(Vec target, Vec centre, Random random)
    {
        Vec ahead = (target - centre).Unit, right = ahead.Cross(random.Vec(1)).Unit;
        return new(centre, right, ahead.Cross(right), ahead);
    }

    public double[] Pixel(Vec point)
    {
        Vec offset = point - Centre;
        return [Focal * offset.Dot(Right) / offset.Dot(Ahead) + PrincipalX, FocalY * offset.Dot(Down) / offset.Dot(Ahead) + PrincipalY];
    }

    public Vec Direction(double x, double y) => (Ahead + (x - PrincipalX) / Focal * Right + (y - PrincipalY) / FocalY * Down).Unit;

    /// <summary>The direction and the moment through each pixel's centre, row by row.</summary>
    public double[][] Rays(int width, int height) =>
    [
        .. Enumerable.Range(0, width * height).Select(i => Direction(i % width + 0.5, i / width + 0.5))
            .Select(direction => (double[])[.. direction.Numbers, .. Centre.Cross(direction).Numbers]),
    ];

    private double[] Rows(params Vec[] rows) => [.. rows.SelectMany(row => (double[])[.. row.Numbers, -row.Dot(Centre)])];
}
