using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Reading;

/// <summary>Judges from a vector's hidden fields whether its X, Y, Z and W are stored inside it, and are all its coordinates.</summary>
internal static class HiddenState
{
    /// <summary>Unfinished code, where a struct contains itself, would go on for ever.</summary>
    private const int DeepestNesting = 8, MostFields = 1024;

    public static bool Fits(INamedTypeSymbol vector, StoredMember[] state, CoordinateMember[] components)
    {
        (StoredMember Member, long Count)[] fields = [.. state.Where(member => !IsPlaceholder(member)).SelectMany(member => Flattened(member, 1, 0)).Take(MostFields)];
        long Count(Func<StoredMember, bool> isWanted) => fields.Where(field => isWanted(field.Member)).Sum(field => field.Count);

        // A copy of the vector would share such coordinates, so writing the result would change the original.
        bool mayBeShared = fields.Any(field => IsBuffer(field.Member.ElementType))
            || (fields.Any(field => IsHandle(field.Member.ElementType)) && Count(member => member.Precision is not null) < components.Length);
        bool hasMoreCoordinates = Count(member => member.Precision == components[0].Precision) > components.Length
            && vector.GetMembers().Count(member => IsSettable(member, components[0].Stored.Type)) > components.Length;
        return !mayBeShared && !hasMoreCoordinates;
    }

    // A reference assembly may put these in place of the private fields.
    private static bool IsPlaceholder(StoredMember member) => !member.Location.IsInSource && member.Name is "_dummy" or "_dummyPrimitive";

    private static bool IsBuffer(ITypeSymbol type) => type.TypeKind == TypeKind.Pointer || StorageReader.HasRunTimeLength(type);

    private static bool IsHandle(ITypeSymbol type) => !type.IsValueType || type.SpecialType is SpecialType.System_IntPtr or SpecialType.System_UIntPtr;

    private static bool IsSettable(ISymbol member, ITypeSymbol scalar) => member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public } && member switch
    {
        IPropertySymbol { IsIndexer: false, SetMethod.DeclaredAccessibility: Accessibility.Public } property => property.Type.SpecialType == scalar.SpecialType,
        IFieldSymbol { IsReadOnly: false } field => field.Type.SpecialType == scalar.SpecialType,
        _ => false,
    };

    /// <summary>The fields at the bottom of any inner structs, each with how often buffers repeat it.</summary>
    private static IEnumerable<(StoredMember Member, long Count)> Flattened(StoredMember member, long count, int depth) =>
        depth < DeepestNesting && member.ElementType is INamedTypeSymbol { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } inner
        && !IsBuffer(inner) && StoredMember.AllOf(inner) is { Length: > 0 } parts
            ? parts.SelectMany(part => Flattened(part, Math.Min(MostFields, count * (inner.IntegerArgument(Attributes.InlineArray) ?? 1)), depth + 1))
            : [(member, count * Math.Max(1, member.Field?.FixedSize ?? 1))];
}
