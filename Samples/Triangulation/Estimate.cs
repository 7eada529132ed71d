using Triangulation.Geometry;

namespace Triangulation;

/// <summary>A line before correction.</summary>
/// <param name="Covariance">6×6 and row-major, up to scale. Null for an intersection of planes, which is valid already.</param>
internal sealed record Estimate(Line Line, double[]? Covariance);
