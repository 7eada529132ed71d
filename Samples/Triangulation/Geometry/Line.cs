using PluckerGen;

namespace Triangulation.Geometry;

/// <summary>A line in space. For any point p on it, Moment = p × Direction.</summary>
[Plucker(Geometry = true)]
internal readonly partial record struct Line(Vec3 Direction, Vec3 Moment);
