using System.Runtime.CompilerServices;

namespace PluckerGen.Fits;

/// <summary>What the samples of a batch led to.</summary>
internal struct Findings
{
    /// <summary>The best result's tally. It has no inliers if there is no result.</summary>
    public Tally Best;

    /// <summary>The most observations that agreed, but determined nothing.</summary>
    public int MostUndetermined;

    public bool MetSingular;
}

internal ref partial struct Search<TFit, TModel, TSource, TItem>
{
    /// <summary>Refitting costs more than sampling, so only the best of this many samples is refitted.</summary>
    private const int SamplesPerRefit = 16;

    /// <summary>A sample's own noise can put good observations outside the tolerance. Those within three times it may be such.</summary>
    private static double NearMisses(double within) => Math.Min(NoLimit, 3 * 3 * within);

    [MethodImpl(Jit.OptimiseAtOnce)]
    private Findings Sample(ref TModel best, double within)
    {
        var samples = new Samples(observations.Count, fit.SampleSize, fit.LeastSamples);
        Span<int> sample = stackalloc int[4];
        Span<TModel> models = stackalloc TModel[3];
        ref TModel candidate = ref models[2];
        Findings findings = default;
        Tally record = default;
        (int most, bool isWaiting) = (0, false);
        for (bool hasSample = true; hasSample;)
        {
            hasSample = samples.TryNext(sample);
            int solutions = hasSample ? fit.Solve(observations.Blocks, sample, models) : 0;
            if (solutions > 0)
            {
                samples.CountSolved();
            }

            foreach (ref readonly TModel model in models.Slice(0, solutions))
            {
                Tally tally = Score(model, within);
                if (IsMorePromising(tally, record, within))
                {
                    (candidate, record, isWaiting) = (model, tally, true);
                    samples.Expect(most = Math.Max(most, tally.Inliers));
                }
            }

            if (isWaiting && (!hasSample || samples.Solved % SamplesPerRefit == 0))
            {
                Improve(ref candidate, within, ref best, ref findings);
                samples.Expect(most = Math.Max(findings.Best.Inliers, findings.MostUndetermined));
                (isWaiting, hasSample) = (false, true);
            }
        }

        if (findings.Best.Inliers < observations.Count && (4 * most > 3 * observations.Count || samples.Solved == 0))
        {
            SampleBesideCrowd(candidate, isOfResult: most > 0, within, ref best, ref findings);
        }

        return findings;
    }

    /// <summary>
    /// Judges the sample that was scored last. Until one gathers other observations, one with near misses is the best hope.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsMorePromising(in Tally tally, in Tally record, double within) =>
        Math.Max(tally.Inliers, record.Inliers) > fit.SampleSize
            ? tally.IsBetter(record, within)
            : tally.Inliers > record.Inliers || Count(NearMisses(within)).Inliers > fit.SampleSize;

    /// <summary>Refits a result to its inliers, and then tries whether it can take in its near misses too.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private void Improve(ref TModel candidate, double within, ref TModel best, ref Findings findings)
    {
        double near = NearMisses(within);
        int inliers = SettleAndKeep(ref candidate, within, ref best, ref findings);
        if (inliers < observations.Count && Count(near).Inliers > inliers
            && Settle(ref candidate, near, overAll: false, out _) >= Refit.Stepped)
        {
            SettleAndKeep(ref candidate, within, ref best, ref findings);
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private int SettleAndKeep(ref TModel candidate, double within, ref TModel best, ref Findings findings)
    {
        Refit refit = Settle(ref candidate, within, overAll: false, out Tally tally);
        findings.MetSingular |= refit == Refit.Singular;
        if (!AreEnough(tally.Inliers, observations.Count))
        {
            return tally.Inliers;
        }

        if (refit < Refit.Stepped)
        {
            findings.MostUndetermined = Math.Max(findings.MostUndetermined, tally.Inliers);
        }
        else if (Beats(tally, findings.Best, within))
        {
            (best, findings.Best) = (candidate, tally);
        }

        return tally.Inliers;
    }

    /// <summary>
    /// A result can be bent to take in about a sample's worth of strays, so a lead that small must also lower the errors.
    /// </summary>
    private readonly bool Beats(in Tally tally, in Tally best, double within) =>
        Math.Abs(tally.Inliers - best.Inliers) > fit.SampleSize ? tally.Inliers > best.Inliers : tally.IsBetter(best, within);

    /// <summary>A sample always agrees with its own result, so it counts only if there is nothing else.</summary>
    private readonly bool AreEnough(int inliers, int outOf) => inliers > fit.SampleSize || (inliers == outOf && inliers == fit.SampleSize);
}
