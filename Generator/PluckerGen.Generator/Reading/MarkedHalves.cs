using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Diagnostics;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds the halves of a struct that has marks.</summary>
internal static class MarkedHalves
{
    private const string DirectionMark = "PluckerDirection";
    private const string MomentMark = "PluckerMoment";

    public static bool HasMarks(INamedTypeSymbol type) => Markable(type).SelectMany(Mark.On).Any();

    public static Halves? Find(Candidate candidate, StoredMember[] state)
    {
        ILookup<StoredMember, Mark> marks = MarksByMember(candidate, state);
        List<CoordinateMember> direction = [], moment = [];
        foreach (StoredMember member in state.Where(marks.Contains))
        {
            bool isDirection = marks[member].First().IsDirection;
            if (marks[member].FirstOrDefault(mark => mark.IsDirection != isDirection) is { } second)
            {
                candidate.Report(Rules.BothMarks, second.Location, member.Name);
            }
            else if (StorageReader.Read(candidate, member) is { } coordinates)
            {
                (isDirection ? direction : moment).Add(coordinates);
            }
            else
            {
                StorageReader.ReportUnusable(candidate, member);
            }
        }

        if (candidate.Errors.Count > 0)
        {
            return null;
        }

        if (direction.Count == 0 || moment.Count == 0)
        {
            (CoordinateMember lone, string present, string missing) = moment.Count == 0 ? (direction[0], DirectionMark, MomentMark) : (moment[0], MomentMark, DirectionMark);
            candidate.Report(Rules.MissingMark, lone.Location, lone.Name, present, missing);
            return null;
        }

        return new Halves([.. direction], [.. moment], IsMarked: true);
    }

    /// <summary>Follows each mark to the state it stands for, and reports those that stand for none.</summary>
    private static ILookup<StoredMember, Mark> MarksByMember(Candidate candidate, StoredMember[] state)
    {
        ILookup<string, StoredMember> byName = state.ToLookup(member => member.Name);
        List<(StoredMember Member, Mark Mark)> found = [];
        foreach (ISymbol symbol in Markable(candidate.Type))
        {
            string name = ((symbol as IFieldSymbol)?.AssociatedSymbol ?? symbol).Name;
            StoredMember? member = symbol is IParameterSymbol && !candidate.Type.IsRecord ? null : byName[name].FirstOrDefault();
            foreach (Mark mark in Mark.On(symbol))
            {
                if (member is null)
                {
                    candidate.Report(symbol is IParameterSymbol ? Rules.ConstructorParameter : Rules.NotPlainStorage, mark.Location, name);
                }
                else
                {
                    found.Add((member, mark));
                }
            }
        }

        return found.ToLookup(pair => pair.Member, pair => pair.Mark);
    }

    private static IEnumerable<ISymbol> Markable(INamedTypeSymbol type) =>
        type.GetMembers().Concat(type.PrimaryConstructor()?.Parameters ?? Enumerable.Empty<ISymbol>());
}
