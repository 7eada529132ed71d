using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Model;
using PluckerGen.Generator.Printing;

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
            return Holding(member.Type, new ArrayStorage(candidate.TypeNames.Of(candidate.Type), ownLength));
        }

        if (member.Field is { IsFixedSizeBuffer: true } buffer)
        {
            return Holding(ScalarType(member), new FixedStorage(candidate.TypeNames.Of(member.Type), buffer.FixedSize));
        }

        if (member.Type is not INamedTypeSymbol { TypeKind: TypeKind.Struct, SpecialType: SpecialType.None } type)
        {
            return Holding(member.Type, new ScalarStorage(candidate.TypeNames.Of(member.Type)));
        }

        StoredMember[] parts = StoredMember.AllOf(type);
        return parts.Length > 0 && parts.All(part => PrecisionOf(ScalarType(part)) == PrecisionOf(ScalarType(parts[0])))
            ? Holding(ScalarType(parts[0]), ReadVector(candidate, type, parts))
            : null;

        CoordinateMember? Holding(ITypeSymbol scalar, Storage? storage) =>
            storage is not null && PrecisionOf(scalar) is { } precision ? new CoordinateMember(member, precision, storage) : null;
    }

    public static void ReportUnusable(Candidate candidate, StoredMember member)
    {
        ITypeSymbol type = ScalarType(member);
        StoredMember[] parts = type is INamedTypeSymbol { TypeKind: TypeKind.Struct } vector && !IsPlainValue(vector) ? StoredMember.AllOf(vector) : [];
        ITypeSymbol? generic = parts.Select(ScalarType).Prepend(type).FirstOrDefault(part => part.TypeKind == TypeKind.TypeParameter);

        // A reference assembly may replace private fields with a placeholder, so their types say nothing.
        bool isOtherNumbers = parts.All(part =>
            PrecisionOf(ScalarType(part)) is null && IsPlainValue(ScalarType(part)) && (part.Location.IsInSource || IsAccessible(candidate, part.Symbol)));

        DiagnosticDescriptor rule =
            member.Symbol is IParameterSymbol ? Rules.ConstructorParameter
            : member.Symbol is IPropertySymbol && !member.IsPlain ? Rules.NotPlainStorage
            : type.TypeKind == TypeKind.Array || RunTimeLengthTypes.Contains(type.Name) ? Rules.RunTimeLength
            : generic is not null ? Rules.GenericScalar
            : isOtherNumbers ? Rules.UnsupportedType
            : Rules.OpaqueVector;
        candidate.Report(rule, member.Location, member.Name, rule == Rules.GenericScalar ? generic! : type);
    }

    private static Storage? ReadVector(Candidate candidate, INamedTypeSymbol type, StoredMember[] parts)
    {
        if (type.IntegerArgument(Attributes.InlineArray) is int length)
        {
            return new ArrayStorage(candidate.TypeNames.Of(type), length);
        }

        if (!parts.All(part => part.IsPlain && IsAccessible(candidate, (part.Symbol as IPropertySymbol)?.GetMethod ?? part.Symbol)))
        {
            return null;
        }

        if (parts.Any(part => part.Field is { IsFixedSizeBuffer: true }))
        {
            return parts is [{ Field: { } buffer } only] && Placement.Offset(only) is null or 0 ? new ArrayStorage(candidate.TypeNames.Of(type), buffer.FixedSize) : null;
        }

        // Roslyn does not show the layout of a referenced type.
        bool liesInOrder = type.DeclaringSyntaxReferences.Length == 1
            && type.IntegerArgument(Attributes.StructLayout) is null or (int)LayoutKind.Sequential
            && type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic).SequenceEqual(parts.Select(part => part.Field), SymbolEqualityComparer.Default);
        EquatableArray<Component> components = parts.Select(part => new Component(part.Symbol.EscapedName(), part.Symbol is IPropertySymbol, part.Symbol switch
        {
            IFieldSymbol field => field.IsReadOnly ? ComponentAccess.ReadonlyField : ComponentAccess.Assignment,
            IPropertySymbol { SetMethod: { IsInitOnly: false } setter } when IsAccessible(candidate, setter) => ComponentAccess.Assignment,
            _ => liesInOrder ? ComponentAccess.ByIndex : ComponentAccess.ByProbe,
        }, new ScalarStorage(candidate.TypeNames.Of(part.Type)))).ToEquatableArray();

        // The probe finds only scalars that lie at a multiple of their size.
        bool canBeWritten = parts.Zip(components, (part, component) =>
            component.Access != ComponentAccess.ByProbe || (Placement.Offset(part) % PrecisionOf(part.Type)?.Size ?? 0) == 0).All(isReached => isReached);
        return canBeWritten ? new VectorStorage(candidate.TypeNames.Of(type), components) : null;
    }

    private static bool IsAccessible(Candidate candidate, ISymbol symbol) => candidate.Compilation.IsSymbolAccessibleWithin(symbol, candidate.Type);

    /// <summary>A number or the like, which nobody would take for a vector.</summary>
    private static bool IsPlainValue(ITypeSymbol type) => type.SpecialType != SpecialType.None || type.TypeKind == TypeKind.Enum || type.Name is "Half" or "Nullable";

    private static ITypeSymbol ScalarType(StoredMember member) =>
        member is { Field.IsFixedSizeBuffer: true, Type: IPointerTypeSymbol pointer } ? pointer.PointedAtType : member.Type;

    private static Precision? PrecisionOf(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Single => Precision.Single,
        SpecialType.System_Double => Precision.Double,
        _ => null,
    };
}
