using MathNet.Numerics.LinearAlgebra;
using Triangulation.Geometry;

namespace Triangulation;

internal static class Triangulator
{
    /// <summary>The sine below which planes are parallel, and camera centres are in a row.</summary>
    private const double SmallestSine = 1e-5;

    /// <summary>Null when the sightings do not determine a line.</summary>
    public static Estimate? Triangulate(Track track)
    {
        Plane[] planes = [.. track.Sightings.Select(seen => seen.View.Camera.BackProject(seen.Segment))];
        Vec3[] centres = [.. track.Sightings.Select(seen => seen.View.Camera.Centre)];
        Vec3 baseline = centres.Select(centre => centre - centres[0]).MaxBy(step => step.Length);

        bool segmentsHaveLength = planes.All(plane => double.IsFinite(plane.Offset));
        bool planesCross = planes.Any(plane => plane.Normal.Cross(planes[0].Normal).Length > SmallestSine);
        bool cameraMoved = baseline.Length > 1e-12 * centres[0].Length;
        if (!segmentsHaveLength || !planesCross || !cameraMoved)
        {
            return null;
        }

        // Any two centres are in a row. The line through them satisfies every linear equation, so that system is singular.
        bool centresInARow = centres.All(centre => (centre - centres[0]).Cross(baseline.Unit).Length <= SmallestSine * baseline.Length);
        return centresInARow ? Intersect(planes) : SolveLinear(track);
    }

    /// <summary>The two leading singular vectors span the planes through the best line: exactly so for two views.</summary>
    private static Estimate Intersect(Plane[] planes)
    {
        Matrix<double> vt = CreateMatrix.DenseOfRowArrays(planes.Select(p => new[] { p.Normal.X, p.Normal.Y, p.Normal.Z, p.Offset })).Svd().VT;
        Plane Leading(int i) => new(new Vec3(vt[i, 0], vt[i, 1], vt[i, 2]), vt[i, 3]);
        return new Estimate(Leading(0).Meet(Leading(1)), Covariance: null);
    }

    /// <summary>The line is the last right singular vector, and each of the others is a way it can be wrong by 1/σ.</summary>
    private static Estimate? SolveLinear(Track track)
    {
        Matrix<double> equations = CreateMatrix.DenseOfRowVectors(track.Sightings.SelectMany(EndpointEquations));
        if (!equations.ForAll(double.IsFinite))
        {
            return null;
        }

        var svd = equations.Svd();
        Vector<double> last = svd.VT.Row(5);
        Matrix<double> errors = CreateMatrix.DenseOfRowVectors(Enumerable.Range(0, 5).Select(i => svd.VT.Row(i) / svd.S[i]));
        double[] covariance = errors.TransposeThisAndMultiply(errors).ToRowMajorArray();
        var line = new Line(new Vec3(last[0], last[1], last[2]), new Vec3(last[3], last[4], last[5]));
        return covariance.All(double.IsFinite) ? new Estimate(line, covariance) : null;
    }

    /// <summary>Each endpoint lies on the projected line. The divisor cancels the camera matrix's arbitrary scale.</summary>
    private static IEnumerable<Vector<double>> EndpointEquations(Sighting seen)
    {
        Matrix<double> projection = CreateMatrix.DenseOfRowArrays(seen.View.Camera.LineProjection);
        double scale = projection.SubMatrix(0, 2, 0, 6).FrobeniusNorm();
        return seen.Segment.Endpoints.Select(end => CreateVector.Dense([end.X, end.Y, 1]) * projection / scale);
    }
}
