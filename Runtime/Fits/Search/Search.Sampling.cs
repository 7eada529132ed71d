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
    /// <summary>A sample's own noise can put good observations outside the tolerance. Those within three times it may be such.</summary>
    private const double NearMiss = 3 * 3;

    /// <summary>In limits. Above 1, a loose fit of more observations beats an exact fit of fewer.</summary>
    private const double OutlierCost = 2;

    /// <summary>Refitting costs more than sampling, so only the best of this many samples is refitted.</summary>
    private const int SamplesPerRefit = 16;

    [MethodImpl(Jit.OptimiseAtOnce)]
    private Findings Sample(ref TModel best, double within)
    {
        var samples = new Samples(observations.Count, fit.SampleSize, fit.LeastSamples);
        Span<int> sample = stackalloc int[4];
        Span<TModel> models = stackalloc TModel[3];
        ref TModel candidate = ref models[2];
        double near = Math.Min(NoLimit, NearMiss * within);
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
                Tally close = Score(model, within), wide = Count(near);
                Tally both = new() { Inliers = close.Inliers + wide.Inliers, Squares = close.Squares + (wide.Squares * (within / near)) };
                if (both.IsBetter(record, within))
                {
                    (candidate, record, isWaiting) = (model, both, true);
                    samples.Expect(most = Math.Max(most, close.Inliers));
                }
            }

            if (isWaiting && (!hasSample || samples.Solved % SamplesPerRefit == 0))
            {
                Improve(ref candidate, within, near, ref best, ref findings);
                samples.Expect(most = Math.Max(findings.Best.Inliers, findings.MostUndetermined));
                (isWaiting, hasSample) = (false, true);
            }
        }

        return findings;
    }

    /// <summary>Refits a result to its inliers, and then tries whether it can take in its near misses too.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private void Improve(ref TModel candidate, double within, double near, ref TModel best, ref Findings findings)
    {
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
        else if (tally.IsBetter(findings.Best, OutlierCost * within))
        {
            (best, findings.Best) = (candidate, tally);
        }

        return tally.Inliers;
    }

    /// <summary>A sample always agrees with its own result, so it counts only if there is nothing else.</summary>
    private readonly bool AreEnough(int inliers, int outOf) => inliers > fit.SampleSize || (inliers == outOf && inliers == fit.SampleSize);
}
