namespace PluckerGen.Generator.Printing;

/// <summary>
/// The one order in which every dot product is summed, unrolled or looped, at any width. Plain left-to-right
/// summation breaks the error bounds on long, nearly constant halves.
/// </summary>
/// <remarks>
/// The order is that of vector lanes along the line: interleaved partial sums, added as a tree. A medium line has 4 of
/// them, and its first few terms go to the first few, so that whole groups of 4 are left. A long line's head, its whole
/// multiples of 16, has 16. What is left of it, and all of a short line, is summed in runs of 4, each added to the total in turn.
/// </remarks>
internal static class SummationOrder
{
    public const int MediumLine = 5;
    public const int MediumPartials = 4;
    public const int LongLine = 32;
    public const int LongPartials = 16;
    public const int Run = 4;

    /// <summary>A longer head is cut into blocks of this size, added with compensation. No such line is unrolled.</summary>
    public const int Block = 256;

    public static Number Sum(Number[] terms)
    {
        if (terms.Length is >= MediumLine and < LongLine)
        {
            int first = (terms.Length - 1) % MediumPartials + 1;
            return Interleaved(terms, MediumPartials, i => i < first ? i : (i - first) % MediumPartials);
        }

        int head = terms.Length < LongLine ? 0 : terms.Length / LongPartials * LongPartials;
        IEnumerable<Number> runs = Enumerable.Range(0, (terms.Length - head + Run - 1) / Run)
            .Select(run => LeftToRight(terms.Skip(head + run * Run).Take(Run)));
        return LeftToRight(head == 0 ? runs : runs.Prepend(Interleaved(terms.Take(head), LongPartials, i => i % LongPartials)));
    }

    /// <summary>Adds the upper half onto the lower until one is left, as a register is reduced.</summary>
    public static Number Tree(Number[] partials)
    {
        int half = partials.Length / 2;
        return half == 0 ? partials[0] : Tree([.. Enumerable.Range(0, half).Select(i => partials[i] + partials[i + half])]);
    }

    private static Number Interleaved(IEnumerable<Number> terms, int partials, Func<int, int> laneOf) =>
        Tree([.. Enumerable.Range(0, partials).Select(lane => LeftToRight(terms.Where((_, i) => laneOf(i) == lane)))]);

    private static Number LeftToRight(IEnumerable<Number> terms) => terms.Aggregate((sum, term) => sum + term);
}
