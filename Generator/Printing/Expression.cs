namespace PluckerGen.Generator.Printing;

/// <summary>The C# text of a value, which knows the locals that it reads.</summary>
/// <param name="text">The text.</param>
/// <param name="operands">What it is computed from. Null for a local, or for anything else that is only named.</param>
internal abstract class Expression(string text, Expression[]? operands)
{
    public IEnumerable<string> Uses => operands is null ? [text] : operands.SelectMany(operand => operand.Uses);

    /// <summary>The expressions in the holes of a piece of code.</summary>
    public static Expression[] In(FormattableString code) => [.. code.GetArguments().OfType<Expression>()];

    public override string ToString() => text;
}
