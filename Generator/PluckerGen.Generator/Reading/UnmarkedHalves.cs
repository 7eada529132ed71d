using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds the halves of a struct without marks: two vectors, 2n scalars or one buffer or vector of 2n.</summary>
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
        else if (usable is [{ IsScalar: false } whole] && whole.Storage.Count % 2 == 0 && !HasMarksInside(whole))
        {
            return new Halves(usable, [], IsMarked: false);
        }
        else if (usable is [{ IsScalar: false }, { IsScalar: false }] || (usable.Length % 2 == 0 && usable.All(member => member.IsScalar)))
        {
            return new Halves([.. usable.Take(usable.Length / 2)], [.. usable.Skip(usable.Length / 2)], IsMarked: false);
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

    // Such a type is a line itself, and the order of its fields need not be that of its halves.
    private static bool HasMarksInside(CoordinateMember whole) =>
        whole.AndParts.Any(part => part is { Storage: VectorStorage, Stored.Type: INamedTypeSymbol type } && MarkedHalves.HasMarks(type));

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
        (string, object)[] hints = guess is not null && SafeToMark(guess) is { } marked
            ? [(FixHints.Direction, Names(marked.Direction)), (FixHints.Moment, Names(marked.Moment))]
            : [];
        candidate.ReportFixable(Rules.NeedsMarks, extra.Location, hints, extra.Name);

        static string Names(CoordinateMember[] half) => string.Join(",", half.Select(member => member.Name));
    }

    /// <summary>Marks silence the warnings about names, so a fix adds them only where that hides nothing.</summary>
    private static Halves? SafeToMark(Halves guess)
    {
        // That the second half is the direction does not make the first a moment.
        Halves? marked = NameSlip.In(guess) switch
        {
            null => guess,
            { IsSwap: true } when guess.Direction.AllSay(FurtherNameHints.SaysMoment) || guess.Direction.HasInitial('m') =>
                guess with { Direction = guess.Moment, Moment = guess.Direction },
            _ => null,
        };
        return marked is null || PointNames.MightBeAPoint(marked.Moment) ? null : marked;
    }

    /// <summary>The members that the user most likely meant. Where all of them make no line, the simplest may.</summary>
    private static Halves? Guess(Candidate candidate, CoordinateMember[] usable) =>
        GuessAmong(candidate, usable) ?? GuessAmong(candidate, [.. usable.Where(member => member.Storage.IsPlainMemory && member.Parts.All(part => part.Parts.Length == 0))]);

    private static Halves? GuessAmong(Candidate candidate, CoordinateMember[] usable)
    {
        CoordinateMember[] vectors = [.. usable.Where(member => !member.IsScalar)];
        CoordinateMember[] named = [.. vectors.Where(member => NameHints.SaysDirection(member.Name) || NameHints.SaysMoment(member.Name))];
        vectors = vectors.Length > 2 && named.Length == 2 ? named : vectors;
        long dimension = candidate.StatedDimension ?? (vectors.Length > 0 ? vectors[0].Storage.Count : DimensionOfLooseScalars);
        CoordinateMember[] candidates = vectors.Length == 2 ? vectors : usable;
        return candidates.Coordinates() == 2 * dimension && candidates.All(member => member.Precision == candidates[0].Precision) ? Halves.SplitEvenly(candidates) : null;
    }
}
