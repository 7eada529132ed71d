using System.Runtime.CompilerServices;
using PluckerGen.Space;

namespace PluckerGen.Covariance;

/// <summary>Corrects one line under its covariance: by the fast formula, or with checks and repairs if that turns it down.</summary>
internal static class CovarianceCorrection
{
    /// <summary>Throws if the covariance is refused. Gives the squared distance moved.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static T Correct<T>(Span<T> direction, Span<T> moment, ReadOnlySpan<T> covariance, Span<T> correctedCovariance = default)
        where T : unmanaged
    {
        CovarianceArguments.CheckLine<T>(direction, covariance, correctedCovariance);
        if (!FastCorrection.TryCorrect(direction, moment, covariance, correctedCovariance, out double squaredDistance)
            && CheckAndCorrect(direction, moment, covariance, correctedCovariance, out squaredDistance) is { Exists: true } fault)
        {
            throw fault.ToException(covariance, 2 * direction.Length);
        }

        return Real.Round<T>(squaredDistance);
    }

    /// <summary>
    /// For a line that the fast formula turned down: checks and repairs its covariance, then solves. A fault writes nothing.
    /// </summary>
    public static CovarianceFault CheckAndCorrect<T>(
        Span<T> direction, Span<T> moment, ReadOnlySpan<T> covariance, Span<T> correctedCovariance, out double squaredDistance)
        where T : unmanaged
    {
        if (!Real.IsFinite(Vectors.Largest<T>(direction)) || !Real.IsFinite(Vectors.Largest<T>(moment)))
        {
            Keep(covariance, correctedCovariance, out squaredDistance);
            return default;
        }

        int size = 2 * direction.Length, length = size * size + GeneralSolver.SpaceFor(size);
        using var scratch = new Scratch<double>(length, stackalloc double[Scratch.StackLength(length)]);
        Span<double> space = scratch.Span.Slice(size * size);

        squaredDistance = 0;
        CovarianceFault fault = CovarianceFactor.Find(covariance, size, scratch.Span, space, out CovarianceFactor factor);
        if (fault.Exists)
        {
            return fault;
        }

        if (!FastCorrection.TryCorrectRepaired(direction, moment, factor.Columns, out squaredDistance)
            && !GeneralSolver.TryCorrect(direction, moment, factor.Columns, space, out squaredDistance))
        {
            return new CovarianceFault(Vectors.IsZero(covariance) ? FaultKind.AllZero : FaultKind.Unreachable);
        }

        if (!correctedCovariance.IsEmpty)
        {
            ProjectedCovariance.Write<T>(direction, moment, hasMoved: squaredDistance > 0, covariance, factor, correctedCovariance);
        }

        return default;
    }

    /// <summary>The outputs of a line that cannot be corrected.</summary>
    public static void Keep<T>(ReadOnlySpan<T> covariance, Span<T> correctedCovariance, out double squaredDistance)
    {
        squaredDistance = double.NaN;
        if (!correctedCovariance.IsEmpty)
        {
            covariance.CopyTo(correctedCovariance);
        }
    }
}
