namespace PluckerGen;

/// <summary>
/// Marks a member that holds a line's direction, or part of it. Marked members are read in declaration order, and
/// unmarked ones are carried over untouched.
/// </summary>
[AttributeUsage(AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class PluckerDirectionAttribute : Attribute;
