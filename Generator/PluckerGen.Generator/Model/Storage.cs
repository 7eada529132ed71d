namespace PluckerGen.Generator.Model;

/// <summary>How a member's type holds its coordinates.</summary>
/// <param name="Type">The type's full name in C#.</param>
/// <param name="Count">How many it holds.</param>
internal abstract record Storage(string Type, int Count)
{
    /// <summary>Whether each coordinate is a scalar in memory. If not, only the type's accessors know what its memory means.</summary>
    public virtual bool IsPlainMemory => true;

    /// <summary>Whether another generator may add fields to the type, or to one inside it.</summary>
    public bool MayGainFields { get; init; }
}

internal sealed record ScalarStorage(string Type) : Storage(Type, 1);

/// <summary>A struct with named components, each a scalar or another vector.</summary>
/// <param name="Type">The type's full name in C#.</param>
/// <param name="Components">In the order of their coordinates.</param>
/// <param name="HasHiddenFields">Whether the components are properties over fields that we cannot reach.</param>
internal sealed record VectorStorage(string Type, EquatableArray<Component> Components, bool HasHiddenFields = false)
    : Storage(Type, Components.Sum(component => component.Storage.Count))
{
    public override bool IsPlainMemory => !HasHiddenFields && Components.All(component => component.Storage.IsPlainMemory);
}

/// <summary>A struct whose scalars lie side by side: an inline array, or the wrapper of a fixed buffer.</summary>
internal sealed record ArrayStorage(string Type, int Count) : Storage(Type, Count);

/// <summary>A fixed buffer that is indexed by name.</summary>
/// <param name="Type">The member's type.</param>
/// <param name="Count">The buffer's length.</param>
/// <param name="Field">Null for a buffer in the line itself. Otherwise its name in a partial wrapper, where it may not come first.</param>
internal sealed record FixedStorage(string Type, int Count, string? Field = null) : Storage(Type, Count);

internal sealed record Component(string Name, bool IsProperty, ComponentAccess Access, Storage Storage);

/// <summary>How a vector's component is written. No constructor of the user's is called, since it might have logic.</summary>
internal enum ComponentAccess
{
    Assignment,
    ReadonlyField,

    /// <summary>Through its place in memory, which follows from its place in the declaration.</summary>
    ByIndex,

    /// <summary>Through its place in memory, which only the running program can tell.</summary>
    ByProbe,

    /// <summary>Through <c>with</c>, for an inner vector that a probe must not copy.</summary>
    With,

    /// <summary>Through <c>[UnsafeAccessor]</c>, for such a vector in a get-only property.</summary>
    BackingField,
}
