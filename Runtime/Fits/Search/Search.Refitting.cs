using System.Runtime.CompilerServices;
using PluckerGen.Space;

namespace PluckerGen.Fits;

internal ref partial struct Search<TFit, TModel, TSource, TItem>
{
    /// <summary>Inliers usually settle in two to five passes. The bound keeps the time linear when they wander.</summary>
    private const int MostPasses = 40;

    /// <summary>A step that promises less than this part of the squared errors is the last, and is taken on trust.</summary>
    private const double Converged = 1e-7;

    /// <summary>Over many batches a pass costs more, and a few inliers more or less move the result far less than noise does.</summary>
    private const double ConvergedOverAll = 1e-5;

    private readonly Span<Quad> Inliers => allInliers.Slice(0, observations.BlockCount);

    /// <summary>Refits a result to its inliers until neither changes. With too few of them it stops, and the tally shows that.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private Refit Settle(ref TModel model, double within, bool overAll, out Tally tally)
    {
        tally = Pass(model, within, overAll);
        double part = 1, converged = overAll ? ConvergedOverAll : Converged;
        for (int pass = 1; AreEnough(tally.Inliers, usable); pass++)
        {
            TModel before = model;
            Refit refit = fit.Refit(new(observations.Blocks, Inliers, !overAll), sums, part, ref model, out double gain);
            if (refit < Refit.Stepped || gain * part <= converged * tally.Squares || pass == MostPasses)
            {
                return refit;
            }

            Tally next = Pass(model, within, overAll);
            if (refit == Refit.Exact && next.Members == tally.Members)
            {
                tally = next;
                return refit;
            }

            if (refit == Refit.Stepped && !next.IsBetter(tally, within))
            {
                (model, part) = (before, part / 8);
                next = Pass(model, within, overAll);
            }
            else
            {
                part = Math.Min(1, part * 4);
            }

            tally = next;
        }

        return Refit.Degenerate;
    }

    /// <summary>Picks a result's inliers, and sums what refitting it to them takes.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private Tally Pass(in TModel model, double within, bool overAll)
    {
        Tally tally = default;
        sums.Clear();
        usable = 0;
        for (int position = 0; overAll ? observations.TryReadNext(ref position) : position++ == 0;)
        {
            fit.Measure(observations.Blocks, model, eitherSide, Squares);
            tally.Add(Squares, within, allInliers);
            fit.Add(new(observations.Blocks, Inliers, !overAll), model, sums);
            usable += observations.Count;
        }

        return tally;
    }
}
