using System.Globalization;

namespace PluckerGen.Generator.Printing;

/// <summary>The C# text of a value, which knows the locals that it reads.</summary>
/// <param name="code">The text, with its operands in holes. One without operands is a local, or anything else that is only named.</param>
internal abstract class Expression(FormattableString code)
{
    private readonly string text = FormattableString.Invariant(code);
    private readonly Expression[] operands = In(code);

    public IEnumerable<string> Uses => operands.Length == 0 ? [text] : operands.SelectMany(operand => operand.Uses);

    /// <summary>The expressions in the holes of a piece of code.</summary>
    public static Expression[] In(FormattableString code) => [.. code.GetArguments().OfType<Expression>()];

    /// <summary>The text of a piece of code, with each name that it uses replaced by that name's place.</summary>
    public static string Spell(FormattableString code, Func<string, string> placeOf) => string.Format(
        CultureInfo.InvariantCulture, code.Format, [.. code.GetArguments().Select(hole => (hole as Expression)?.Spell(placeOf) ?? hole)]);

    public override string ToString() => text;

    private string Spell(Func<string, string> placeOf) => operands.Length == 0 ? placeOf(text) : Spell(code, placeOf);
}
