namespace PluckerGen.Fits;

internal ref partial struct Search<TFit, TModel, TSource, TItem>
{
    /// <summary>Enough pairs to hold one of inliers when 70% of the observations are wrong.</summary>
    private const int NoiseSamples = 100;

    /// <summary>
    /// For observations that come without a tolerance: the least error within which one in so many of them agree with the
    /// result of some sample, rounded up by at most √2. Lanes of NaN do not count.
    /// </summary>
    public double LeastQuantile(int oneIn, out TModel best)
    {
        var samples = new Samples(observations.Count, fit.SampleSize, least: 0);
        Span<int> sample = stackalloc int[4];
        Span<TModel> models = stackalloc TModel[2];
        double least = double.PositiveInfinity;
        int wanted = 0;
        best = default;
        while (samples.Solved < NoiseSamples && samples.TryNext(sample))
        {
            if (fit.Solve(observations.Blocks, sample, models) == 0)
            {
                continue;
            }

            samples.CountSolved();
            fit.Measure(observations.Blocks, models[0], eitherSide: false, Squares);
            if (wanted == 0)
            {
                // A few more than the sample itself, whose errors say nothing.
                Tally all = Count(NoLimit);
                (wanted, least, best) = (Math.Min(all.Inliers, (all.Inliers / oneIn) + (2 * fit.SampleSize)), all.Squares, models[0]);
            }

            for (; least is > 0 and <= NoLimit && Count(least / 2).Inliers >= wanted; least /= 2)
            {
                best = models[0];
            }
        }

        return Math.Sqrt(least) / ErrorScale;
    }
}
