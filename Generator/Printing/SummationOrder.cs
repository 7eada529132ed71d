namespace PluckerGen.Generator.Printing;

/// <summary>
/// The one order in which every dot product is summed, unrolled or looped, at any width. Plain left-to-right
/// summation breaks the error bounds on long, nearly constant halves.
/// </summary>
/// <remarks>
/// A line's head goes into interleaved partial sums that are added as a tree, which is what vector lanes along the
/// line do: 16 of them for a long line, and 4 for a medium one. What is left, which is all of a short line, is summed
/// in runs of 4, and each run is added to the total in turn.
/// </remarks>
internal static class SummationOrder
{
    public const int MediumLine = 8;
    public const int MediumPartials = 4;
    public const int LongLine = 32;
    public const int LongPartials = 16;
    public const int Run = 4;

    /// <summary>A longer head is cut into blocks of this size, added with compensation. No such line is unrolled.</summary>
    public const int Block = 256;

    public static Number Sum(Number[] terms)
    {
        int partials = terms.Length < LongLine ? MediumPartials : LongPartials;
        int head = terms.Length < MediumLine ? 0 : terms.Length / partials * partials;
        IEnumerable<Number> runs = Enumerable.Range(0, (terms.Length - head + Run - 1) / Run)
            .Select(run => LeftToRight(terms.Skip(head + run * Run).Take(Run)));
        return LeftToRight(head == 0 ? runs : runs.Prepend(Head(terms.Take(head), partials)));
    }

    /// <summary>Adds the upper half onto the lower until one is left, as a register is reduced.</summary>
    public static Number Tree(Number[] partials)
    {
        int half = partials.Length / 2;
        return half == 0 ? partials[0] : Tree([.. Enumerable.Range(0, half).Select(i => partials[i] + partials[i + half])]);
    }

    private static Number Head(IEnumerable<Number> terms, int partials) =>
        Tree([.. Enumerable.Range(0, partials).Select(lane => LeftToRight(terms.Where((_, i) => i % partials == lane)))]);

    private static Number LeftToRight(IEnumerable<Number> terms) => terms.Aggregate((sum, term) => sum + term);
}
