using System.Runtime.CompilerServices;

namespace PluckerGen.Fits;

/// <summary>
/// Visits each observation once, in rounds that take one from each of equal runs. The place within a run is hashed, since any
/// fixed step would keep to one column of some ray map, or to one camera of some rig.
/// </summary>
internal struct Spread
{
    private readonly int count, runLength;
    private readonly Shuffle allRuns;
    private Shuffle runs, rounds;
    private int round;

    public Spread(int count)
    {
        (this.count, runLength) = (count, ((count - 1) / Room.Batch) + 1);
        allRuns = new(((count - 1) / runLength) + 1);
        rounds = new(runLength);
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    public bool TryNext(out int index)
    {
        while (true)
        {
            while (runs.TryNext(out int run))
            {
                long place = ((long)run * runLength) + (((Hash((uint)run) >> 1) + (uint)round) % (uint)runLength);
                if (place < count)
                {
                    index = (int)place;
                    return true;
                }
            }

            runs = allRuns;
            if (!rounds.TryNext(out round))
            {
                index = 0;
                return false;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Hash(uint number)
    {
        number = unchecked(number * 0x9E3779B1);
        number = unchecked((number ^ (number >> 15)) * 0x85EBCA6B);
        return number ^ (number >> 13);
    }
}
