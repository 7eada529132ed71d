namespace PluckerGen.Generator.Diagnostics;

/// <summary>The keys of the diagnostic properties that tell a code fix what to write.</summary>
internal static class FixHints
{
    /// <summary>The dimension that the members have.</summary>
    public const string Dimension = nameof(Dimension);

    /// <summary>The names of the members that look like the direction, with commas between.</summary>
    public const string Direction = nameof(Direction);

    /// <summary>The same for the moment.</summary>
    public const string Moment = nameof(Moment);
}
