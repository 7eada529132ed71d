using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PluckerGen.Space;

namespace PluckerGen.Fits;

/// <summary>
/// Finds the result that most observations agree with, for any kind of them. It solves small samples of one batch, refits the
/// most promising until their inliers settle, and then refits the best to all observations.
/// </summary>
internal ref partial struct Search<TFit, TModel, TSource, TItem>
    where TFit : struct, IFit<TModel>
    where TModel : unmanaged
    where TSource : struct, ISource<TItem>
{
    /// <summary>The limit of an infinite tolerance, which an infinite error is still outside.</summary>
    private const double NoLimit = double.MaxValue;

    private readonly Span<Quad> allSquares, allInliers;
    private readonly Span<double> sums;
    private TFit fit;
    private Observations<TSource, TItem> observations;

    /// <summary>The tolerance as it was given, and its square in the batch's unit.</summary>
    private double tolerance, limit;

    private bool eitherSide;

    /// <summary>The observations that the last pass went through.</summary>
    private int usable;

    private int reportedUpTo;
    private Tally reported;

    /// <param name="fit">The kind of observation.</param>
    /// <param name="source">What reads it.</param>
    /// <param name="input">The caller's spans.</param>
    /// <param name="room">As long as <see cref="Room.For"/> says.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Search(TFit fit, TSource source, Input<TItem> input, Span<Quad> room)
    {
        int blocks = Room.Blocks(input.Count);
        this.fit = fit;
        sums = MemoryMarshal.Cast<Quad, double>(room.Slice(0, Room.Sums));
        room = room.Slice(Room.Sums);
        allSquares = room.Slice(0, blocks);
        allInliers = room.Slice(blocks, blocks);
        observations = new(source, input, room.Slice(Room.RowsBeside * blocks), room.Slice(2 * blocks, blocks));
    }

    public PluckerOutcome Outcome { readonly get; private set; }

    /// <summary>What a length of the batch, or of a model, is in the world's unit.</summary>
    public readonly double Unit => 1 / observations.Scale;

    private readonly double ErrorScale => fit.ErrorsAreLengths ? observations.Scale : 1;

    private readonly Span<Quad> Squares => allSquares.Slice(0, observations.BlockCount);

    [MethodImpl(Jit.OptimiseAtOnce)]
    public bool TryFind(double mostError, out TModel model)
    {
        tolerance = mostError;
        limit = Math.Min(NoLimit, Math.Max(double.Epsilon, tolerance * ErrorScale * (tolerance * ErrorScale)));
        model = default;
        Outcome = observations.Count < fit.SampleSize ? PluckerOutcome.TooFew : FindInBatch(ref model);
        Outcome = Outcome == PluckerOutcome.Found && !observations.AreFew ? FitAll(ref model) : Outcome;
        return Outcome == PluckerOutcome.Found;
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private PluckerOutcome FindInBatch(ref TModel model)
    {
        Findings found = Sample(ref model, limit);
        int inliers = found.Best.Inliers;

        // A group that determines nothing may be too small to mean anything. If not, half a sample of strays would complete it.
        int open = found.MostUndetermined;
        bool isUndetermined = inliers < observations.Count && open + (fit.SampleSize / 2) >= inliers
            && (open > 2 * fit.SampleSize || 2 * open > observations.Count);

        // A majority is no proof if only being behind keeps the others out, as it is with an infinite tolerance.
        bool isClear = inliers == observations.Count || (2 * inliers > observations.Count && Score(model, NoLimit).Inliers > inliers);
        return isClear && !isUndetermined ? PluckerOutcome.Found : Explain(ref model, inliers > 0 && !isUndetermined, isUndetermined);
    }

    /// <summary>Without a clear result, the plain fit of all observations, on whichever side of them, may tell why.</summary>
    private PluckerOutcome Explain(ref TModel model, bool isFound, bool isUndetermined)
    {
        TModel plain = default;
        eitherSide = true;
        Findings found = Sample(ref plain, NoLimit);
        bool allAgree = found.Best.Inliers > 0 && Score(plain, limit).Inliers == observations.Count;
        eitherSide = false;

        int inFront = allAgree ? Score(plain, limit).Inliers : 0;
        if (inFront == observations.Count)
        {
            model = plain;
            return PluckerOutcome.Found;
        }

        return allAgree && (inFront == 0 || !isFound) ? PluckerOutcome.Behind
            : isFound ? PluckerOutcome.Found
            : !isUndetermined && (found.Best.Inliers > 0 || found.MetSingular) ? PluckerOutcome.NoAgreement
            : PluckerOutcome.Undetermined;
    }

    /// <summary>By chance, a spread can favour the smaller of two groups. So without a majority, the rest of it is searched too.</summary>
    private PluckerOutcome FitAll(ref TModel model)
    {
        if (Settle(ref model, limit, overAll: true, out Tally tally) < Refit.Stepped)
        {
            return 2L * tally.Inliers > usable ? PluckerOutcome.Undetermined : PluckerOutcome.NoAgreement;
        }

        if (2L * tally.Inliers > usable)
        {
            return PluckerOutcome.Found;
        }

        observations.ReadSpread();
        int explained = Score(model, limit).Inliers;
        for (int place = 0; place < observations.Count; place++)
        {
            if (Quads.IsSet(allInliers, place))
            {
                new Lane(observations.Blocks, observations.Rows, place).Fill(double.NaN);
            }
        }

        TModel rival = default;
        if (2 * Sample(ref rival, limit).Best.Inliers > explained
            && Settle(ref rival, limit, overAll: true, out Tally other) >= Refit.Stepped && other.Inliers > tally.Inliers)
        {
            model = rival;
        }

        return PluckerOutcome.Found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Tally Score(in TModel model, double within)
    {
        fit.Measure(observations.Blocks, model, eitherSide, Squares);
        return Count(within);
    }

    /// <summary>Counts the errors that were measured last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Tally Count(double within)
    {
        Tally tally = default;
        tally.Add(Squares, within, allInliers);
        return tally;
    }
}
