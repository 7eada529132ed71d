using System.ComponentModel;
using System.Runtime.CompilerServices;
using PluckerGen.Geometry;
using PluckerGen.Space;

namespace PluckerGen.CompilerServices;

/// <summary>For generated code: the geometry that is rare or long. It is worked out in <c>double</c>, for lines of scalar <c>T</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LineGeometry
{
    /// <summary>Replaces a formula's input, at any scale, by its results. False if there are none, or they are not finite.</summary>
    public static bool Evaluate<T>(GeometryFormula formula, Span<double> values) where T : unmanaged => CarefulGeometry.Evaluate<T>(formula, values);

    /// <summary>Gathers lines one at a time, to find the point with the least sum of squared distances from them.</summary>
    public struct Intersection
    {
        private NearestPoint equations;

        /// <summary>Adds the line of direction a and moment b.</summary>
        [MethodImpl(Jit.OptimiseAtOnce)]
        public void Add(double a0, double a1, double a2, double b0, double b1, double b2) => equations.Add(new Triple(a0, a1, a2), new Triple(b0, b1, b2));

        /// <summary>False, with the origin, if the lines determine no finite point.</summary>
        public readonly bool TrySolve<T>(out double x, out double y, out double z) where T : unmanaged
        {
            bool isFound = equations.TrySolve(4 * Real.Epsilon<T>(), out Triple point) && IsFinite(point.X) && IsFinite(point.Y) && IsFinite(point.Z);
            (x, y, z) = isFound ? (point.X, point.Y, point.Z) : default;
            return isFound;

            static bool IsFinite(double coordinate) => Real.IsFinite(Real.Widen(Real.Round<T>(coordinate)));
        }
    }
}
