namespace PluckerGen.Generator.Printing;

/// <summary>A truth value in a formula: a <c>bool</c> in scalar code, a mask in vector code.</summary>
internal sealed class Condition(Lanes lanes, FormattableString code, bool isAtom = true) : Expression(code)
{
    public Lanes Lanes => lanes;

    private Condition Atom => isAtom ? this : new(lanes, $"({this})");

    public static Condition operator &(Condition left, Condition right) =>
        new(left.Lanes, $"{left} {left.Lanes.And} {right}", isAtom: false);

    public static Condition operator |(Condition left, Condition right) =>
        new(left.Lanes, $"({left.Atom} {left.Lanes.Or} {right.Atom})");

    public static Condition operator !(Condition value) => new(value.Lanes, $"{value.Lanes.Not}{value.Atom}");

    public Number Choose(Number ifTrue, Number ifFalse) => lanes.Choose(this, ifTrue, ifFalse);

    public Number Choose(Number ifTrue, double ifFalse) => Choose(ifTrue, lanes.Constant(ifFalse));

    public Vector Choose(Vector ifTrue, Vector ifFalse) => new(i => Choose(ifTrue[i], ifFalse[i]));
}
