using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>Checks where coordinates are: in one order whatever the order of files, and apart in memory.</summary>
internal static class Placement
{
    /// <summary>Null unless the layout is explicit.</summary>
    public static int? Offset(StoredMember member) =>
        member.Field is { } field ? field.IntegerArgument(Attributes.FieldOffset) ?? OffsetInMetadata(field.OriginalDefinition) : null;

    public static void Check(Candidate candidate, Halves halves)
    {
        IEnumerable<CoordinateMember>[] sequences = halves.IsMarked ? [halves.Direction, halves.Moment] : [halves.All];
        foreach (IEnumerable<CoordinateMember> sequence in sequences)
        {
            CheckOneFile(candidate, [.. sequence.Select(member => member.Stored)]);
        }

        CheckApart(candidate, halves.All.Select(member => (member.Stored, (long)member.Storage.Count * member.Precision.Size)));

        IEnumerable<StoredMember> vectors = halves.All.Where(member => member.Storage is VectorStorage && !member.Stored.Type.IsTupleType).Select(member => member.Stored);
        foreach (StoredMember vector in vectors.GroupBy(member => member.Type, SymbolEqualityComparer.Default).Select(uses => uses.First()))
        {
            // A mistake in another project's vector can be shown only where this project uses it.
            bool isOurs = SymbolEqualityComparer.Default.Equals(vector.Type.ContainingAssembly, candidate.Compilation.Assembly);
            StoredMember[] components = StoredMember.AllOf((INamedTypeSymbol)vector.Type);
            CheckOneFile(candidate, isOurs ? components : []);
            CheckApart(candidate, components.Select(component => (component, (long)halves.Precision.Size)), isOurs ? null : vector.Location);
        }
    }

    // In metadata, FieldOffset is a table and not an attribute, and Roslyn's symbols leave it out.
    private static int? OffsetInMetadata(IFieldSymbol field) =>
        field.MetadataToken != 0 && field.ContainingModule.GetMetadata()?.GetMetadataReader() is { } reader
        && reader.GetFieldDefinition((FieldDefinitionHandle)MetadataTokens.Handle(field.MetadataToken)).GetOffset() is >= 0 and int offset ? offset : null;

    private static void CheckOneFile(Candidate candidate, StoredMember[] members)
    {
        if (members.FirstOrDefault(member => member.File != members[0].File) is { } stray)
        {
            candidate.Report(Rules.OrderDependsOnFiles, stray.Location, stray.Name, members[0].Name);
        }
    }

    private static void CheckApart(Candidate candidate, IEnumerable<(StoredMember Member, long Size)> members, Location? location = null)
    {
        (StoredMember Member, long Size)[] placed = [.. members.Where(next => Offset(next.Member) is not null).OrderBy(next => Offset(next.Member))];
        for (int i = 1; i < placed.Length; i++)
        {
            if (Offset(placed[i].Member) < Offset(placed[i - 1].Member) + placed[i - 1].Size)
            {
                candidate.Report(Rules.Overlap, location ?? placed[i].Member.Location, placed[i].Member.Name, placed[i - 1].Member.Name);
                return;
            }
        }
    }
}
