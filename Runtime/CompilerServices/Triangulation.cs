using System.ComponentModel;
using PluckerGen.Triangulation;

namespace PluckerGen.CompilerServices;

/// <summary>For generated code: a line in space from its segments in several images.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Triangulation
{
    /// <summary>Finds the line of least pixel error. If there is none, every output is zero.</summary>
    /// <param name="cameras">A 3×4 row-major matrix for each view.</param>
    /// <param name="segments">x0, y0, x1, y1 for each view.</param>
    /// <param name="line">Receives the unit direction, then the moment.</param>
    /// <param name="fit">Receives the pixel error and the direction's deviation.</param>
    /// <param name="covariance">Receives the line's 6×6 covariance, unless it is empty.</param>
    public static bool TryFit<T>(ReadOnlySpan<T> cameras, ReadOnlySpan<T> segments, Span<T> line, out PluckerFit fit, Span<T> covariance) where T : unmanaged
    {
        TriangulationArguments.Check<T>(cameras, segments, line, covariance);
        if (Triangulator.TryFit(cameras, segments, line, out fit, covariance))
        {
            return true;
        }

        line.Clear();
        covariance.Clear();
        return false;
    }
}
