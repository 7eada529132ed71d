namespace PluckerGen.Generator.Printing;

/// <summary>
/// Prints a formula in three dimensions, either as a struct's fast path in <c>double</c>, or for numbers that neither
/// overflow nor underflow.
/// </summary>
/// <param name="code">Where the text goes.</param>
/// <param name="lanes">How operations are spelled.</param>
internal abstract class SpaceWriter(CodeWriter code, Lanes lanes) : UnrolledWriter(code, lanes, 3)
{
    /// <summary>Whether the numbers are long enough to hold the product of two coordinates exactly.</summary>
    public abstract bool HasExactProducts { get; }

    /// <summary>The ε of the line's own scalar.</summary>
    public abstract Number Epsilon { get; }

    /// <summary>Leaves the fast path unless the condition holds. Where there is no other path, it is not even worked out.</summary>
    public abstract void Guard(string reason, Func<FastRange, Condition> condition);

    /// <summary>Ends the formula without a result if the condition holds.</summary>
    public abstract void FailIf(Condition condition);

    public abstract Number Atan2(Number y, Number x);
}
