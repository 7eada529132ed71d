using Triangulation.Geometry;

namespace Triangulation;

internal sealed record Scene(string Name, IReadOnlyList<View> Views, IReadOnlyList<Track> Tracks);

internal sealed record View(string Name, Camera Camera);

internal sealed record Sighting(View View, Segment Segment)
{
    /// <summary>The signed distances, in pixels, from the segment's ends to the line's image.</summary>
    public IEnumerable<double> DistancesFrom(Line line)
    {
        Vec3 image = line.Project(View.Camera.Matrix);
        return Segment.Endpoints.Select(end => image.Dot(end.Homogeneous));
    }

    /// <summary>The segment's ends, moved onto the line's image.</summary>
    public Pixel[] EndsOn(Line line)
    {
        Vec3 image = line.Project(View.Camera.Matrix);
        return [.. Segment.Endpoints.Zip(DistancesFrom(line), (end, distance) => new Pixel(end.X - distance * image.X, end.Y - distance * image.Y))];
    }

    /// <summary>The points of the line that those ends show. None if the segment runs past the line's vanishing point, which puts one behind the camera.</summary>
    public Vec3[] EndsInSpace(Line line)
    {
        Vec3[] ends = [.. EndsOn(line).Select(end => line.ClosestPoints(View.Camera.Ray(end)).OnThis)];
        return View.Camera.HasOnOneSide(ends[0], ends[1]) ? ends : [];
    }
}

/// <summary>Every sighting of one line in space.</summary>
/// <param name="Reference">Someone else's reconstruction of it, if there is one.</param>
internal sealed record Track(IReadOnlyList<Sighting> Sightings, Line? Reference = null)
{
    /// <summary>The RMS distance, in pixels, from the segments' ends to the line's images. Infinite if a view has no image of it.</summary>
    public double PixelError(Line line)
    {
        double error = Math.Sqrt(Sightings.SelectMany(seen => seen.DistancesFrom(line)).Average(distance => distance * distance));
        return double.IsNaN(error) ? double.PositiveInfinity : error;
    }

    /// <summary>The outermost points of the line that any segment reaches, in the order of its direction.</summary>
    public (Vec3 From, Vec3 To) StretchOf(Line line)
    {
        Vec3[] points = [.. Sightings
            .SelectMany(seen => seen.EndsInSpace(line))
            .Where(point => double.IsFinite(point.Length))
            .DefaultIfEmpty(line.ClosestPoint(Sightings[0].View.Camera.Centre))
            .OrderBy(line.Direction.Dot)];
        return (points[0], points[^1]);
    }
}
