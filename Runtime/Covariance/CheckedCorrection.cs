using PluckerGen.Space;

namespace PluckerGen.Covariance;

/// <summary>For a line that the fast formula did not take as it came: checks and repairs its covariance, and then solves.</summary>
internal static class CheckedCorrection
{
    /// <summary>Corrects a line, and its covariance if there is room for that. After a fault nothing was written.</summary>
    public static CovarianceFault Correct<T>(Span<T> direction, Span<T> moment, ReadOnlySpan<T> covariance, Span<T> correctedCovariance, out double squaredDistance)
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
