namespace PluckerGen;

/// <summary>
/// Marks a member that holds a line's moment, or part of it. Marked members are read in declaration order, and
/// unmarked ones are carried over untouched.
/// </summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class PluckerMomentAttribute : Attribute;
