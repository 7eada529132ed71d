using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds the halves of a struct without marks: two vectors, 2n scalars or one buffer of 2n.</summary>
internal static class UnmarkedHalves
{
    public const int DimensionOfLooseScalars = 3;

    public static Halves? Find(Candidate candidate, StoredMember[] state)
    {
        CoordinateMember[] usable = [.. state.Select(member => StorageReader.Read(candidate, member)).OfType<CoordinateMember>()];
        if (state.Length == 0)
        {
            candidate.Report(Rules.NoCoordinates, candidate.NameLocation, candidate.Type.Name);
        }
        else if (usable.Length < state.Length)
        {
            ReportOtherState(candidate, state, usable);
        }
        else if (usable is [{ Storage: ArrayStorage or FixedStorage } buffer] && buffer.Storage.Count % 2 == 0)
        {
            return new Halves(usable, [], IsMarked: false);
        }
        else if (usable is [{ IsScalar: false }, { IsScalar: false }] || (usable.Length % 2 == 0 && usable.All(member => member.IsScalar)))
        {
            return SplitAfter(usable.Length / 2, usable);
        }
        else if (usable.Length == 1 || usable.All(member => member.IsScalar))
        {
            candidate.Report(Rules.OddCount, usable[usable.Length - 1].Location, candidate.Type.Name, usable.Coordinates());
        }
        else
        {
            ReportNeedsMarks(candidate, state, Guess(candidate, usable));
        }

        return null;
    }

    /// <summary>If the rest makes a line, the unusable members are other state. If not, they were meant as coordinates.</summary>
    private static void ReportOtherState(Candidate candidate, StoredMember[] state, CoordinateMember[] usable)
    {
        if (Guess(candidate, usable) is { } guess)
        {
            ReportNeedsMarks(candidate, state, guess);
        }
        else
        {
            StorageReader.ReportUnusable(candidate, state.Except(usable.Select(member => member.Stored)).First());
        }
    }

    private static void ReportNeedsMarks(Candidate candidate, StoredMember[] state, Halves? guess)
    {
        StoredMember extra = (guess is null ? null : state.Except(guess.All.Select(member => member.Stored)).FirstOrDefault()) ?? state[state.Length - 1];
        candidate.Guess = guess;
        if (guess is not null && NameHints.PointIn(guess) is not null)
        {
            // Marks would silence the warning about it, so no fix may add them.
            guess = null;
        }
        else if (guess is not null && NameHints.SayMomentFirst(guess))
        {
            guess = guess with { Direction = guess.Moment, Moment = guess.Direction };
        }

        (string, object)[] hints = guess is null ? [] : [(FixHints.Direction, Names(guess.Direction)), (FixHints.Moment, Names(guess.Moment))];
        candidate.ReportFixable(Rules.NeedsMarks, extra.Location, hints, extra.Name);

        static string Names(CoordinateMember[] half) => string.Join(",", half.Select(member => member.Name));
    }

    /// <summary>The members that the user most likely meant, for the code fix to mark.</summary>
    private static Halves? Guess(Candidate candidate, CoordinateMember[] usable)
    {
        CoordinateMember[] vectors = [.. usable.Where(member => !member.IsScalar)];
        CoordinateMember[] named = [.. vectors.Where(member => NameHints.SaysDirection(member.Name) || NameHints.SaysMoment(member.Name))];
        vectors = vectors.Length > 2 && named.Length == 2 ? named : vectors;
        long dimension = candidate.StatedDimension ?? (vectors.Length > 0 ? vectors[0].Storage.Count : DimensionOfLooseScalars);
        CoordinateMember[] candidates = vectors.Length == 2 ? vectors : usable;
        if (candidates.Coordinates() != 2 * dimension || candidates.Any(member => member.Precision != candidates[0].Precision))
        {
            return null;
        }

        int count = Enumerable.Range(1, candidates.Length).First(taken => candidates.Take(taken).Coordinates() >= dimension);
        return candidates.Take(count).Coordinates() == dimension ? SplitAfter(count, candidates) : null;
    }

    private static Halves SplitAfter(int count, CoordinateMember[] members) => new([.. members.Take(count)], [.. members.Skip(count)], IsMarked: false);
}
