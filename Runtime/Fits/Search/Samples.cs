using System.Runtime.CompilerServices;

namespace PluckerGen.Fits;

/// <summary>Draws ones, pairs or fours of a batch's observations, none twice, until a better result is unlikely to be left.</summary>
internal struct Samples
{
    /// <summary>With these bounds, a sample of inliers is drawn if 10% of the observations agree, or for fours 22%.</summary>
    private const int MostPairs = 1000, MostFours = 4000;

    private const double MostChanceOfMissing = 1e-4;

    private readonly int count, size, least;
    private Shuffle ranks;
    private int drawsLeft;

    // The chance that one sample holds an outlier of the best result so far, and that all so far did.
    private double chanceOfOutlier, chanceOfMissing;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Samples(int count, int size, int least)
    {
        (this.count, this.size, this.least) = (count, size, least);
        ranks = new(Choices(count, size));
        drawsLeft = size == 2 ? MostPairs : MostFours;
        chanceOfOutlier = chanceOfMissing = 1;
    }

    /// <summary>The samples that gave a result. Others say nothing about the chance of missing one.</summary>
    public int Solved { readonly get; private set; }

    [MethodImpl(Jit.OptimiseAtOnce)]
    public bool TryNext(Span<int> sample)
    {
        if ((chanceOfMissing < MostChanceOfMissing && Solved >= least) || drawsLeft-- <= 0 || !ranks.TryNext(out int rank))
        {
            return false;
        }

        // The combinatorial number system: each member is the largest whose choices fit in what is left of the rank.
        for (int members = size, above = count; members > 0; members--)
        {
            int member = members - 1;
            while (above - member > 1)
            {
                int middle = (member + above) / 2;
                (member, above) = Choices(middle, members) <= rank ? (middle, above) : (member, middle);
            }

            rank -= Choices(member, members);
            sample[members - 1] = above = member;
        }

        return true;
    }

    public void CountSolved() => (Solved, chanceOfMissing) = (Solved + 1, chanceOfMissing * chanceOfOutlier);

    /// <summary>Notes how many agree with the best result. It multiplies, since hosts differ in their logarithms.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public void Expect(int inliers)
    {
        chanceOfOutlier = 1 - ((double)Choices(inliers, size) / Choices(count, size));
        chanceOfMissing = 1;
        for (int i = 0; i < Solved; i++)
        {
            chanceOfMissing *= chanceOfOutlier;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Choices(int n, int members) => members switch
    {
        1 => n,
        2 => n * (n - 1) / 2,
        3 => n * (n - 1) * (n - 2) / 6,
        _ => n * (n - 1) * (n - 2) / 6 * (n - 3) / 4,
    };
}
