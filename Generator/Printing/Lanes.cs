namespace PluckerGen.Generator.Printing;

/// <summary>How C# spells the operations of a formula for one scalar, or for a register full of them.</summary>
internal abstract class Lanes(Precision precision)
{
    public Precision Precision => precision;

    /// <summary>How many scalars are computed at once.</summary>
    public abstract int Count { get; }

    public abstract string Type { get; }

    public abstract string ConditionType { get; }

    public abstract string And { get; }

    public abstract string Or { get; }

    public abstract string Not { get; }

    public Number Named(string name) => new(this, $"{name}");

    /// <summary>A call, or the like, of the expressions in the holes.</summary>
    public Number Call(FormattableString code) => new(this, code);

    public Number Constant(double value) => Broadcast(precision.Literal(value));

    /// <summary>The same scalar expression in every lane.</summary>
    public abstract Number Broadcast(string scalar);

    public abstract Number Sqrt(Number value);

    public abstract Number Abs(Number value);

    public abstract Condition Compare(Number left, string symbol, Number right);

    public abstract Number Choose(Condition condition, Number ifTrue, Number ifFalse);

    /// <summary>A <c>bool</c> expression that is true when the condition holds in no lane.</summary>
    public abstract FormattableString None(Condition condition);
}
