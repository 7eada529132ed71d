using System.Runtime.CompilerServices;
using PluckerGen.Space;

namespace PluckerGen.Fits;

// Most observations may be a crowd that says one thing: the rays of one camera, or the points of one blob. Samples from it agree with
// nearly everything, which ends the sampling, while only the few others can fix the result.
internal ref partial struct Search<TFit, TModel, TSource, TItem>
{
    /// <summary>As many as can lie outside a crowd of three quarters. Plain sampling copes with a smaller one.</summary>
    private const int MostMixedSamples = Room.Batch / 4;

    /// <summary>
    /// Solves samples that are half from the crowd. That is a result's inliers, or without one, the first observation's like.
    /// </summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private void SampleBesideCrowd(in TModel ofCrowd, bool isOfResult, double within, ref TModel best, ref Findings findings)
    {
        Span<int> places = stackalloc int[observations.Count], sample = stackalloc int[4];
        Span<TModel> models = stackalloc TModel[2];
        if (isOfResult)
        {
            Score(ofCrowd, within);
        }

        int crowd = 0, half = fit.SampleSize / 2;
        for (int place = 0, end = places.Length; place < places.Length; place++)
        {
            bool isInCrowd = isOfResult ? Quads.IsSet(allInliers, place) : observations.IsLikeFirst(place);
            places[isInCrowd ? crowd++ : --end] = place;
        }

        if (crowd < half || places.Length - crowd < half)
        {
            return;
        }

        var others = new Samples(places.Length - crowd, half, least: 0);
        for (int drawn = 0; drawn < MostMixedSamples && others.TryNext(sample); drawn++)
        {
            for (int member = 0; member < half; member++)
            {
                sample[member] = places[crowd + sample[member]];
                sample[half + member] = places[(drawn + (member * crowd / 2)) % crowd];
            }

            foreach (ref TModel model in models.Slice(0, fit.Solve(observations.Blocks, sample, models)))
            {
                if (Score(model, within).Inliers > findings.Best.Inliers)
                {
                    Improve(ref model, within, ref best, ref findings);
                }
            }
        }
    }
}
