namespace PluckerGen.Generator.Model;

/// <summary>A field or property of the line that holds coordinates. Its name is null if the line itself is an inline array.</summary>
internal sealed record Member(string? Name, Access Access, Storage Storage)
{
    public bool IsProperty => Access is not (Access.Field or Access.ReadonlyField);

    /// <summary>Whether the member is set as the result is created, not assigned afterwards.</summary>
    public bool IsSetOnCreation => Access is Access.With or Access.Constructor;
}

/// <summary>How a member of a copied line gets its new value.</summary>
internal enum Access
{
    Field,
    ReadonlyField,
    Setter,
    With,
    Constructor,

    /// <summary>Through <c>[UnsafeAccessor]</c>, where a constructor would run the logic in the user's initialisers.</summary>
    BackingField,
}
