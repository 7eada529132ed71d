using System.Runtime.CompilerServices;

namespace PluckerGen.Covariance;

/// <summary>Corrects one line under its covariance: by the fast formula, or with checks and repairs if that turns it down.</summary>
internal static class CovarianceCorrection
{
    /// <summary>Throws if the covariance is refused. Gives the squared distance moved.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static T Correct<T>(Span<T> direction, Span<T> moment, ReadOnlySpan<T> covariance, Span<T> correctedCovariance = default) where T : unmanaged
    {
        CovarianceArguments.CheckLine<T>(direction, covariance, correctedCovariance);
        if (!FastCorrection.TryCorrect(direction, moment, covariance, correctedCovariance, out double squaredDistance)
            && CheckedCorrection.Correct(direction, moment, covariance, correctedCovariance, out squaredDistance) is { Exists: true } fault)
        {
            throw fault.ToException(covariance, 2 * direction.Length);
        }

        return Real.Round<T>(squaredDistance);
    }
}
