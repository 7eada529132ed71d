using System.Numerics;
using PluckerGen;

namespace DualQuaternions;

/// <summary>
/// A dual quaternion. It is a rigid pose when |Real| = 1 and Real·Dual = 0, which is the Klein constraint with n = 4.
/// </summary>
[Plucker]
internal readonly partial record struct Pose(Quaternion Real, Quaternion Dual)
{
    /// <summary>The rotation, then the translation.</summary>
    public static Pose Rigid(Quaternion rotation, Vector3 translation) => new(rotation, new Quaternion(translation, 0) * rotation * 0.5f);

    /// <summary>The weighted sum that skinning and pose filters take. It is not a rigid pose.</summary>
    public static Pose Blend(Pose from, Pose to, float share)
    {
        // q and −q are the same pose: take the one on the shorter path.
        float toShare = MathF.CopySign(share, Quaternion.Dot(from.Real, to.Real));
        return new Pose(from.Real * (1 - share) + to.Real * toShare, from.Dual * (1 - share) + to.Dual * toShare);
    }

    /// <summary>A weight of 0 changes only the dual half, so the rotation is kept.</summary>
    public Pose Repaired() => Corrected(0).WithUnitDirection();

    /// <summary>The angle of the rotation from this pose to the other, whatever their lengths.</summary>
    public float DegreesTo(Pose other)
    {
        Quaternion turn = other.Real * Quaternion.Conjugate(Real);
        return float.RadiansToDegrees(2 * MathF.Atan2(new Vector3(turn.X, turn.Y, turn.Z).Length(), MathF.Abs(turn.W)));
    }
}
