using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>Works out whether a member can hold coordinates, and how.</summary>
internal static class StorageReader
{
    private static readonly string[] RunTimeLengthTypes = ["Span", "ReadOnlySpan", "Memory", "ReadOnlyMemory", "ArraySegment", "List", "ImmutableArray"];

    /// <summary>Null if the member cannot hold coordinates. <see cref="ReportUnusable"/> says why.</summary>
    public static CoordinateMember? Read(Candidate candidate, StoredMember member)
    {
        if (!member.IsPlain)
        {
            return null;
        }

        if (candidate.Type.IntegerArgument(Attributes.InlineArray) is int ownLength)
        {
            return Holding(member, new ArrayStorage(candidate.TypeNames.Of(candidate.Type), ownLength));
        }

        return member.Field is { IsFixedSizeBuffer: true } buffer
            ? Holding(member, new FixedStorage(candidate.TypeNames.Of(member.Type), buffer.FixedSize))
            : ReadValue(candidate, member, depth: 0);
    }

    /// <summary>Reads a scalar or a vector, which lies inside this many other vectors.</summary>
    public static CoordinateMember? ReadValue(Candidate candidate, StoredMember member, int depth)
    {
        candidate.Cancellation.ThrowIfCancellationRequested();
        return member.Type is INamedTypeSymbol { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } type
            ? new VectorReader(candidate, member, type, depth).Read()
            : ReadScalar(member);
    }

    public static CoordinateMember? ReadScalar(StoredMember member) =>
        member.Precision is { } precision ? new CoordinateMember(member, precision, new ScalarStorage(precision.Keyword)) : null;

    public static bool HasRunTimeLength(ITypeSymbol type) => type.TypeKind == TypeKind.Array || RunTimeLengthTypes.Contains(type.Name);

    public static void ReportUnusable(Candidate candidate, StoredMember member)
    {
        ITypeSymbol type = member.ElementType;
        StoredMember[] parts = type is INamedTypeSymbol { TypeKind: TypeKind.Struct } vector && !IsPlainValue(vector) ? StoredMember.AllOf(vector) : [];
        ITypeSymbol? generic = parts.Select(part => part.ElementType).Prepend(type).FirstOrDefault(part => part.TypeKind == TypeKind.TypeParameter);

        // A reference assembly may replace private fields with a placeholder, so their types say nothing.
        bool isOtherNumbers = parts.All(part =>
            part.Precision is null && IsPlainValue(part.ElementType) && (part.Location.IsInSource || candidate.CanAccess(part.Symbol)));

        DiagnosticDescriptor rule =
            member.Symbol is IParameterSymbol ? Rules.ConstructorParameter
            : member.Symbol is IPropertySymbol && !member.IsPlain ? Rules.NotPlainStorage
            : HasRunTimeLength(type) ? Rules.RunTimeLength
            : generic is not null ? Rules.GenericScalar
            : isOtherNumbers ? Rules.UnsupportedType
            : Rules.OpaqueVector;
        candidate.Report(rule, member.Location, member.Name, rule == Rules.GenericScalar ? generic! : type);
    }

    private static CoordinateMember? Holding(StoredMember member, Storage storage) =>
        member.Precision is { } precision ? new CoordinateMember(member, precision, storage) : null;

    /// <summary>A number or the like, which nobody would take for a vector.</summary>
    private static bool IsPlainValue(ITypeSymbol type) => type.SpecialType != SpecialType.None || type.TypeKind == TypeKind.Enum || type.Name is "Half" or "Nullable";
}
