namespace PluckerGen.Generator.Model;

/// <summary>How a member's type holds its coordinates.</summary>
/// <param name="Type">The type's full name in C#.</param>
/// <param name="Count">How many it holds.</param>
internal abstract record Storage(string Type, int Count);

internal sealed record ScalarStorage(string Type) : Storage(Type, 1);

/// <summary>A struct with a named component for each coordinate.</summary>
internal sealed record VectorStorage(string Type, EquatableArray<Component> Components) : Storage(Type, Components.Count);

/// <summary>A struct whose scalars lie side by side: an inline array, or the wrapper of a fixed buffer.</summary>
internal sealed record ArrayStorage(string Type, int Count) : Storage(Type, Count);

/// <summary>A fixed buffer declared in the line itself.</summary>
internal sealed record FixedStorage(string Type, int Count) : Storage(Type, Count);

internal sealed record Component(string Name, ComponentAccess Access);

/// <summary>How a vector's component is written. No constructor of the user's is called, since it might have logic.</summary>
internal enum ComponentAccess
{
    Assignment,
    ReadonlyField,

    /// <summary>Through its place in memory, which follows from its place in the declaration.</summary>
    ByIndex,

    /// <summary>Through its place in memory, which only the running program can tell.</summary>
    ByProbe,
}
