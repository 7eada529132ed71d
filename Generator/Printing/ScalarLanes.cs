namespace PluckerGen.Generator.Printing;

/// <summary>Plain <c>float</c> or <c>double</c> arithmetic.</summary>
/// <param name="precision">The coordinate type.</param>
/// <param name="hasMathF">False on netstandard2.0, where a <c>double</c> root, rounded, gives the same bits.</param>
internal sealed class ScalarLanes(Precision precision, bool hasMathF) : Lanes(precision)
{
    public override int Count => 1;

    public override string Type => Precision.Keyword;

    public override string ConditionType => "bool";

    public override string And => "&&";

    public override string Or => "||";

    public override string Not => "!";

    public override Number Broadcast(string scalar) => Named(scalar);

    public override Number Sqrt(Number value) =>
        Precision == Precision.Double ? Call($"global::System.Math.Sqrt({value})")
        : hasMathF ? Call($"global::System.MathF.Sqrt({value})")
        : Call($"(float)global::System.Math.Sqrt({value})");

    public override Number Abs(Number value) => Call($"global::System.Math.Abs({value})");

    public override Condition Compare(Number left, string symbol, Number right) =>
        new(this, $"{left.Within(Binding.Sum)} {symbol} {right.Within(Binding.Sum)}", isAtom: false);

    public override Number Choose(Condition condition, Number ifTrue, Number ifFalse) =>
        new(this, $"{condition} ? {ifTrue.Within(Binding.Sum)} : {ifFalse.Within(Binding.Sum)}", Binding.Conditional);

    public override FormattableString None(Condition condition) => $"{!condition}";
}
