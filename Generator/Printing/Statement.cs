namespace PluckerGen.Generator.Printing;

/// <summary>A step of a formula that is not printed yet, with the locals that it reads.</summary>
internal sealed record Statement(Action<CodeWriter> Print, params Expression[] Operands)
{
    public IEnumerable<string> Uses => Operands.SelectMany(operand => operand.Uses);

    public static Statement Of(FormattableString code) => new(writer => writer.Wrapped(FormattableString.Invariant(code)), Expression.In(code));
}
