using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Model;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Reading;

/// <summary>A stored member that can hold coordinates.</summary>
internal sealed record CoordinateMember(StoredMember Stored, Precision Precision, Storage Storage)
{
    /// <summary>The members of its type that generated code names.</summary>
    public CoordinateMember[] Parts { get; init; } = [];

    public string Name => Stored.Name;

    public Location Location => Stored.Location;

    public bool IsScalar => Storage is ScalarStorage;

    /// <summary>The member, then its parts at every depth.</summary>
    public IEnumerable<CoordinateMember> AndParts => Parts.SelectMany(part => part.AndParts).Prepend(this);
}

internal static class CoordinateMembers
{
    /// <summary>How many coordinates the members hold. Buffers can be long enough to overflow an <c>int</c>.</summary>
    public static long Coordinates(this IEnumerable<CoordinateMember> members) => members.Sum(member => (long)member.Storage.Count);
}
