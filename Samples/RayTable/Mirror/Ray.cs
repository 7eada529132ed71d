using System.Numerics;
using PluckerGen;

namespace RayTable.Mirror;

/// <summary>The attribute generates <c>Corrected</c>, <c>Correct</c>, <c>TryFitToRays</c> and the rest.</summary>
[Plucker(Geometry = true)]
internal readonly partial record struct Ray(Vector3 Direction, Vector3 Moment)
{
    /// <summary>How far the halves are from the right angle that they make in a valid line.</summary>
    public double DegreesOffPerpendicular()
    {
        double cosine = KleinResidual() / (Direction.Length() * Moment.Length());
        return double.RadiansToDegrees(Math.Asin(Math.Min(1, Math.Abs(cosine))));
    }
}
