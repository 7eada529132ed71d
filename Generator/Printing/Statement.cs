namespace PluckerGen.Generator.Printing;

/// <summary>A step of a formula that is not printed yet, with the locals that it reads.</summary>
internal sealed record Statement(Action<CodeWriter> Print, params Expression[] Operands)
{
    public IEnumerable<string> Uses => Operands.SelectMany(operand => operand.Uses);

    private FormattableString? Code { get; init; }

    public static Statement Of(FormattableString code) =>
        new(writer => writer.Wrapped(FormattableString.Invariant(code)), Expression.In(code)) { Code = code };

    public static Statement OnOneLine(FormattableString code) =>
        Of(code) with { Print = writer => writer.Line(FormattableString.Invariant(code)) };

    /// <summary>Its text, with each local replaced by its place.</summary>
    public string Spell(Func<string, string> placeOf) =>
        Expression.Spell(Code ?? throw new InvalidOperationException("A statement that prints itself cannot move its locals."), placeOf);
}
