using PluckerGen.Space;

namespace PluckerGen.Fits;

/// <summary>What the search needs to know of one kind of observation: how to solve a sample, to measure errors, and to refit.</summary>
internal interface IFit<TModel>
{
    /// <summary>So many observations agree with some result, whatever they are.</summary>
    int SampleSize { get; }

    /// <summary>The samples to solve even if all observations agree with the first, since a refit depends on where it starts.</summary>
    int LeastSamples { get; }

    /// <summary>Whether errors are in the world's unit, rather than angles or pixels.</summary>
    bool ErrorsAreLengths { get; }

    /// <summary>Finds the results that a sample allows: none, one or two.</summary>
    int Solve(Span<Quad> blocks, ReadOnlySpan<int> sample, Span<TModel> models);

    /// <summary>
    /// Writes squared errors. An observation that sees the result behind itself gets infinity, unless either side will do.
    /// </summary>
    void Measure(Span<Quad> blocks, in TModel model, bool eitherSide, Span<Quad> squares);

    /// <summary>Adds a batch's inliers to sums that start at zero.</summary>
    void Add(in Batch batch, in TModel model, Span<double> sums);

    /// <summary>Moves a result towards the least squares of its inliers.</summary>
    /// <param name="last">The last batch that was added.</param>
    /// <param name="sums">The sums over all batches.</param>
    /// <param name="part">How much of an inexact step to take.</param>
    /// <param name="model">The result.</param>
    /// <param name="gain">How far the whole step should lower the sum of squared errors.</param>
    Refit Refit(in Batch last, Span<double> sums, double part, ref TModel model, out double gain);
}

/// <summary>How a refit went.</summary>
internal enum Refit
{
    /// <summary>The inliers determine no result, wherever it starts.</summary>
    Degenerate,

    /// <summary>They determine none near this one.</summary>
    Singular,

    /// <summary>The result is nearer their least squares, if the step was not too long.</summary>
    Stepped,

    /// <summary>The result is their least squares.</summary>
    Exact,
}

/// <summary>The observations that are in memory, and a mask of the inliers for each of their blocks.</summary>
internal readonly ref struct Batch(Span<Quad> blocks, ReadOnlySpan<Quad> inliers, bool isAll)
{
    public readonly Span<Quad> Blocks = blocks;
    public readonly ReadOnlySpan<Quad> Inliers = inliers;

    /// <summary>Whether the refit has no other batch.</summary>
    public readonly bool IsAll = isAll;
}
