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

        CheckApart(candidate, halves.All);

        HashSet<ITypeSymbol> seen = new(SymbolEqualityComparer.Default);
        foreach (CoordinateMember member in halves.All)
        {
            foreach (CoordinateMember vector in member.AndParts.Where(part => part is { Storage: VectorStorage { HasHiddenFields: false }, Stored.Type.IsTupleType: false } && seen.Add(part.Stored.Type)))
            {
                // A mistake in another project's vector can be shown only where this project uses it.
                bool isOurs = candidate.Declares(vector.Stored.Type);
                CheckOneFile(candidate, isOurs ? [.. vector.Parts.Select(part => part.Stored)] : []);
                CheckApart(candidate, vector.Parts, isOurs ? null : member.Location);
            }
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

    private static void CheckApart(Candidate candidate, IEnumerable<CoordinateMember> members, Location? location = null)
    {
        CoordinateMember[] placed = [.. members.Where(member => Offset(member.Stored) is not null).OrderBy(member => Offset(member.Stored))];
        foreach ((CoordinateMember earlier, CoordinateMember later) in placed.Zip(placed.Skip(1), (earlier, later) => (earlier, later)))
        {
            if (Offset(later.Stored) < Offset(earlier.Stored) + (long)earlier.Storage.Count * earlier.Precision.Size)
            {
                candidate.Report(Rules.Overlap, location ?? later.Location, later.Name, earlier.Name);
                return;
            }
        }
    }
}
