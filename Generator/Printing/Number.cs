namespace PluckerGen.Generator.Printing;

/// <summary>How tightly an expression holds together, loosest first.</summary>
internal enum Binding
{
    Conditional,
    Sum,
    Product,
    Atom,
}

/// <summary>
/// A scalar in a formula. Its operators compute nothing: they build the C# text of the same operations in the same
/// order, which is why every width gives the same bits.
/// </summary>
internal sealed class Number(Lanes lanes, FormattableString code, Binding binding = Binding.Atom) : Expression(code)
{
    public Lanes Lanes => lanes;

    public Condition IsZero => lanes.Compare(this, "==", lanes.Constant(0));

    public static Number operator +(Number left, Number right) => Join(left, "+", right, Binding.Sum);

    public static Number operator +(Number left, double right) => left + left.Lanes.Constant(right);

    public static Number operator -(Number left, Number right) => Join(left, "-", right, Binding.Sum);

    public static Number operator -(Number value) => new(value.Lanes, $"-{value.Within(Binding.Atom)}", Binding.Product);

    public static Number operator *(Number left, Number right) => Join(left, "*", right, Binding.Product);

    public static Number operator *(double left, Number right) => right.Lanes.Constant(left) * right;

    public static Number operator /(Number left, Number right) => Join(left, "/", right, Binding.Product);

    public static Number operator /(double left, Number right) => right.Lanes.Constant(left) / right;

    public static Condition operator <(Number left, Number right) => left.Lanes.Compare(left, "<", right);

    public static Condition operator >(Number left, Number right) => left.Lanes.Compare(left, ">", right);

    public static Condition operator <=(Number left, Number right) => left.Lanes.Compare(left, "<=", right);

    public static Condition operator >=(Number left, Number right) => left.Lanes.Compare(left, ">=", right);

    public static Condition operator <(Number left, double right) => left < left.Lanes.Constant(right);

    public static Condition operator >(Number left, double right) => left > left.Lanes.Constant(right);

    public static Condition operator <=(Number left, double right) => left <= left.Lanes.Constant(right);

    public static Condition operator >=(Number left, double right) => left >= left.Lanes.Constant(right);

    public static Number Sqrt(Number value) => value.Lanes.Sqrt(value);

    public static Number Abs(Number value) => value.Lanes.Abs(value);

    /// <summary>This number, in parentheses if it binds more loosely than its place needs.</summary>
    public Number Within(Binding needed) => binding < needed ? new(lanes, $"({this})") : this;

    // Floating point is not associative, so a right operand of equal binding keeps its parentheses.
    private static Number Join(Number left, string symbol, Number right, Binding binding) =>
        new(left.Lanes, $"{left.Within(binding)} {symbol} {right.Within(binding + 1)}", binding);
}
