using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PluckerGen.Space;

namespace PluckerGen.Fits;

internal ref partial struct Search<TFit, TModel, TSource, TItem>
{
    /// <summary>The last pass, batch by batch: writes the errors, and gives out the inliers for the caller to find ends from.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public bool TryReport<T>(in TModel model, Span<T> errors) where T : unmanaged
    {
        if (reportedUpTo == 0)
        {
            usable = 0;
            errors.Fill(Real.Round<T>(double.NaN));
        }

        if (!observations.TryReadNext(ref reportedUpTo))
        {
            return false;
        }

        fit.Measure(observations.Blocks, model, eitherSide: false, Squares);
        reported.Add(Squares, limit, allInliers);
        usable += observations.Count;
        if (!errors.IsEmpty)
        {
            WriteErrors(errors);
        }

        return true;
    }

    /// <summary>The batch that was reported last.</summary>
    public readonly Batch Reported => new(observations.Blocks, Inliers, observations.AreFew);

    /// <summary>The root mean square error of the inliers that were reported.</summary>
    public readonly double Error => Math.Sqrt(reported.Squares / reported.Inliers) / ErrorScale;

    /// <summary>Ends a fit that has been reported.</summary>
    /// <param name="isWritten">Whether the result fits the caller's scalar.</param>
    /// <param name="deviation">As the consensus gives it.</param>
    /// <param name="errors">They are cleared if the result fails after all.</param>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public PluckerConsensus Conclude<T>(bool isWritten, double deviation, Span<T> errors) where T : unmanaged
    {
        PluckerOutcome outcome = !AreEnough(reported.Inliers, usable) ? PluckerOutcome.NoAgreement
            : isWritten && Real.IsFinite(deviation) && Real.IsFinite(Error) ? PluckerOutcome.Found
            : PluckerOutcome.Undetermined;
        return outcome == PluckerOutcome.Found ? new(outcome, usable, reported.Inliers, Error, deviation) : Fail(outcome, errors);
    }

    public PluckerConsensus Fail<T>(PluckerOutcome outcome, Span<T> errors) where T : unmanaged
    {
        errors.Fill(Real.Round<T>(double.NaN));
        return new(outcome, observations.CountUsable());
    }

    /// <summary>The next number that <typeparamref name="T"/> holds, up or down from one that is not negative.</summary>
    private static double Beside<T>(double value, bool isUp) where T : unmanaged
    {
        Span<T> number = stackalloc[] { Real.Round<T>(value) };
        if (Real.IsSingle<T>())
        {
            MemoryMarshal.Cast<T, int>(number)[0] += isUp ? 1 : -1;
        }
        else
        {
            MemoryMarshal.Cast<T, long>(number)[0] += isUp ? 1 : -1;
        }

        return Real.Widen(number[0]);
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private readonly void WriteErrors<T>(Span<T> errors) where T : unmanaged
    {
        ReadOnlySpan<int> indices = observations.Indices;
        ReadOnlySpan<double> squares = MemoryMarshal.Cast<Quad, double>(Squares);
        double unit = 1 / ErrorScale;
        for (int place = 0; place < indices.Length; place++)
        {
            // A result that passes through a camera's centre has no image there, and so an error of 0 / 0.
            double square = squares[place];
            double error = square <= NoLimit ? Real.Widen(Real.Round<T>(Math.Sqrt(square) * unit)) : double.PositiveInfinity;

            // Rounding must not take an error across the tolerance, or the errors would disagree with the counts.
            bool isInlier = square <= limit;
            if (error <= tolerance != isInlier && Real.IsFinite(error) && Real.IsFinite(tolerance))
            {
                error = Real.Widen(Real.Round<T>(tolerance));
                error = error <= tolerance == isInlier ? error : Beside<T>(error, isUp: !isInlier);
            }

            errors[indices[place]] = Real.Round<T>(error);
        }
    }
}
