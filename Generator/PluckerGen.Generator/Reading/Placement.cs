using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>Checks where coordinates are: in one order whatever the order of files, and apart in memory.</summary>
internal static class Placement
{
    public static int? Offset(StoredMember member) => member.Field?.IntegerArgument(Attributes.FieldOffset);

    public static void Check(Subject subject, Halves halves)
    {
        IEnumerable<CoordinateMember>[] sequences = halves.IsMarked ? [halves.Direction, halves.Moment] : [halves.All];
        foreach (IEnumerable<CoordinateMember> sequence in sequences)
        {
            CheckOneFile(subject, [.. sequence.Select(member => member.Stored)]);
        }

        CheckApart(subject, halves.All.Select(member => (member.Stored, (long)member.Storage.Count * member.Precision.Size)));

        IEnumerable<ITypeSymbol> vectorTypes = halves.All.Where(member => member.Storage is VectorStorage).Select(member => member.Stored.Type);
        foreach (INamedTypeSymbol vector in vectorTypes.Distinct<ITypeSymbol>(SymbolEqualityComparer.Default).OfType<INamedTypeSymbol>().Where(type => !type.IsTupleType))
        {
            StoredMember[] components = StoredMember.AllOf(vector);
            CheckOneFile(subject, components);
            CheckApart(subject, components.Select(component => (component, (long)halves.Precision.Size)));
        }
    }

    private static void CheckOneFile(Subject subject, StoredMember[] members)
    {
        if (members.FirstOrDefault(member => member.Location.SourceTree != members[0].Location.SourceTree) is { } stray)
        {
            subject.Report(Rules.OrderDependsOnFiles, stray.Location, stray.Name, members[0].Name);
        }
    }

    private static void CheckApart(Subject subject, IEnumerable<(StoredMember Member, long Size)> members)
    {
        (StoredMember Member, long Size)[] placed = [.. members.Where(next => Offset(next.Member) is not null).OrderBy(next => Offset(next.Member))];
        for (int i = 1; i < placed.Length; i++)
        {
            if (Offset(placed[i].Member) < Offset(placed[i - 1].Member) + placed[i - 1].Size)
            {
                subject.Report(Rules.Overlap, placed[i].Member.Location, placed[i].Member.Name, placed[i - 1].Member.Name);
                return;
            }
        }
    }
}
