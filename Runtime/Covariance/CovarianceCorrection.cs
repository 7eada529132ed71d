namespace PluckerGen.Covariance;

/// <summary>Corrects one line under its covariance.</summary>
internal static class CovarianceCorrection
{
    /// <summary>Throws if the covariance is refused. Gives the squared distance moved.</summary>
    public static T Correct<T>(Span<T> direction, Span<T> moment, ReadOnlySpan<T> covariance, Span<T> correctedCovariance = default) where T : unmanaged
    {
        CovarianceArguments.CheckLine<T>(direction, covariance, correctedCovariance);
        CovarianceFault fault = CorrectAnyLine(direction, moment, covariance, correctedCovariance, out double squaredDistance);
        return fault.Exists ? throw fault.ToException(covariance, 2 * direction.Length) : Real.Round<T>(squaredDistance);
    }

    /// <summary>The general solver. A line that is not finite keeps its covariance, and gets the distance NaN.</summary>
    public static CovarianceFault CorrectAnyLine<T>(Span<T> direction, Span<T> moment, ReadOnlySpan<T> covariance, Span<T> correctedCovariance, out double squaredDistance)
        where T : unmanaged
    {
        if (Real.IsFinite(Vectors.Largest<T>(direction)) && Real.IsFinite(Vectors.Largest<T>(moment)))
        {
            return GeneralCorrection.Correct(direction, moment, covariance, correctedCovariance, out squaredDistance);
        }

        Keep(covariance, correctedCovariance, out squaredDistance);
        return default;
    }

    /// <summary>The outputs of a line that stays as it is.</summary>
    public static void Keep<T>(ReadOnlySpan<T> covariance, Span<T> correctedCovariance, out double squaredDistance)
    {
        squaredDistance = double.NaN;
        if (!correctedCovariance.IsEmpty)
        {
            covariance.CopyTo(correctedCovariance);
        }
    }
}
