using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>Reads a member whose type is a struct: a buffer, a vector of its whole state, or a vector of its properties.</summary>
/// <param name="candidate">The line.</param>
/// <param name="member">The member, of the line or of a vector.</param>
/// <param name="type">Its type.</param>
/// <param name="depth">How many vectors lie around the member.</param>
internal sealed class VectorReader(Candidate candidate, StoredMember member, INamedTypeSymbol type, int depth)
{
    /// <summary>Only unfinished code, where a struct contains itself, gets this deep.</summary>
    private const int DeepestNesting = 256;

    /// <summary>Each level can double the coordinates, or the type arguments, so reading stops well past any line's length.</summary>
    private const int MostNestedItems = 8 * Halves.LargestDimension;

    private static readonly string[] Axes = ["X", "Y", "Z", "W"];

    private readonly StoredMember[] state = StoredMember.AllOf(type);

    public CoordinateMember? Read()
    {
        if (type.IntegerArgument(Attributes.InlineArray) is int length)
        {
            return state is [{ Precision: { } precision }] ? new(member, precision, new ArrayStorage(candidate.TypeNames.Of(type), length)) : null;
        }

        if (!state.All(IsReachable) || (state.Length == 0 && MayHideItsFields))
        {
            return ReadProperties();
        }

        return state.Any(part => part.Field is { IsFixedSizeBuffer: true }) ? ReadBufferWrapper() : ReadState();
    }

    // A reference assembly may leave out private fields altogether.
    private bool MayHideItsFields => type.DeclaringSyntaxReferences.IsEmpty || candidate.MayGainFields(type);

    private bool IsReachable(StoredMember part) => part.IsPlain && candidate.CanAccess((part.Symbol as IPropertySymbol)?.GetMethod ?? part.Symbol);

    private CoordinateMember? ReadBufferWrapper()
    {
        if (state is not [{ Field: { } buffer, Precision: { } precision } only] || Placement.Offset(only) is not (null or 0))
        {
            return null;
        }

        if (!candidate.MayGainFields(type))
        {
            return new(member, precision, new ArrayStorage(candidate.TypeNames.Of(type), buffer.FixedSize));
        }

        // Indexing the buffer is unsafe code, which is turned on only for the line's own members.
        var storage = new FixedStorage(candidate.TypeNames.Of(type), buffer.FixedSize, buffer.EscapedName()) { MayGainFields = true };
        return depth == 0 ? new(member, precision, storage) { Parts = [new(only, precision, storage)] } : null;
    }

    private CoordinateMember? ReadState()
    {
        List<CoordinateMember> parts = [];
        List<Component> components = [];
        bool liesInOrder = LiesInOrder();
        foreach (StoredMember stored in state)
        {
            if (depth >= DeepestNesting
                || AndTypeArguments(stored.Type).Skip(MostNestedItems).Any()
                || StorageReader.ReadValue(candidate, stored, depth + 1) is not { } part
                || (parts.Count > 0 && part.Precision != parts[0].Precision)
                || (!part.IsScalar && parts.Coordinates() + part.Storage.Count > MostNestedItems)
                || AccessTo(part, liesInOrder) is not { } access)
            {
                return null;
            }

            parts.Add(part);
            components.Add(ComponentOf(part, access));
        }

        return parts.Count > 0 ? Vector([.. parts], components, hasHiddenFields: false) : null;
    }

    private CoordinateMember? ReadProperties()
    {
        // A Z or a W that cannot be used rules the type out. Leaving it behind would correct in too few dimensions.
        ISymbol?[] named = [.. Axes.Select(axis => type.GetMembers(axis).FirstOrDefault(found => found is IFieldSymbol or IPropertySymbol && !found.IsStatic && candidate.CanAccess(found)))];
        CoordinateMember[] parts = [.. named.Select(PublicScalar).TakeWhile(part => part is not null).OfType<CoordinateMember>()];
        return parts.Length >= 2 && parts.Length == named.Count(found => found is not null) && parts.All(part => part.Precision == parts[0].Precision)
            && HiddenState.Fits(type, state, parts)
            ? Vector(parts, parts.Select(part => ComponentOf(part, ComponentAccess.Assignment)), hasHiddenFields: true)
            : null;
    }

    private static CoordinateMember? PublicScalar(ISymbol? symbol) =>
        symbol is IPropertySymbol { GetMethod.DeclaredAccessibility: Accessibility.Public, SetMethod: { DeclaredAccessibility: Accessibility.Public, IsInitOnly: false } } property
            ? StorageReader.ReadScalar(new StoredMember(property, null, property.Type))
            : null;

    private static IEnumerable<ITypeSymbol> AndTypeArguments(ITypeSymbol type) => type is INamedTypeSymbol named
        ? named.AndContainers().SelectMany(part => part.TypeArguments).SelectMany(AndTypeArguments).Prepend(type)
        : [type];

    private static Component ComponentOf(CoordinateMember part, ComponentAccess access) =>
        new(part.Stored.Symbol.EscapedName(), part.Stored.Symbol is IPropertySymbol, access, part.Storage);

    private CoordinateMember Vector(CoordinateMember[] parts, IEnumerable<Component> components, bool hasHiddenFields)
    {
        var storage = new VectorStorage(candidate.TypeNames.Of(type), components.ToEquatableArray(), hasHiddenFields)
        {
            MayGainFields = candidate.MayGainFields(type) || parts.Any(part => part.Storage.MayGainFields),
        };
        return new(member, parts[0].Precision, storage) { Parts = parts };
    }

    /// <summary>Null if the component cannot be written.</summary>
    private ComponentAccess? AccessTo(CoordinateMember part, bool liesInOrder)
    {
        IMethodSymbol? setter = part.Stored.Symbol is IPropertySymbol { SetMethod: { } declared } && candidate.CanAccess(declared) ? declared : null;
        return part.Stored.Symbol is IFieldSymbol field ? (field.IsReadOnly ? ComponentAccess.ReadonlyField : ComponentAccess.Assignment)
            : setter is { IsInitOnly: false } ? ComponentAccess.Assignment
            : liesInOrder ? ComponentAccess.ByIndex
            : CanBeProbed(part) ? ComponentAccess.ByProbe
            : part.IsScalar ? null
            : setter is not null && candidate.Language >= LanguageVersion.CSharp10 ? ComponentAccess.With
            : candidate.HasUnsafeAccessor && !type.IsGenericType && !candidate.Type.IsGenericType ? ComponentAccess.BackingField
            : null;
    }

    // The probe finds only scalars that lie at a multiple of their size. It copies an inner vector, which must hold no reference.
    private static bool CanBeProbed(CoordinateMember part) => part.Storage is { IsPlainMemory: true, MayGainFields: false }
        && part.AndParts.All(inner => (Placement.Offset(inner.Stored) ?? 0) % inner.Precision.Size == 0);

    // Roslyn does not show the layout of a referenced type.
    private bool LiesInOrder() => type.DeclaringSyntaxReferences.Length == 1
        && !candidate.MayGainFields(type)
        && state.All(part => part.Precision is not null)
        && type.IntegerArgument(Attributes.StructLayout) is null or (int)LayoutKind.Sequential
        && type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic).SequenceEqual(state.Select(part => part.Field), SymbolEqualityComparer.Default);
}
