using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas.Geometry;

/// <summary>A formula's input: a list of numbers, taken from the front.</summary>
internal sealed class Operands(Func<int, Number> number)
{
    private int taken;

    public Number Number() => number(taken++);

    public Vector Vector() => Printing.Vector.Of(Number(), Number(), Number());

    public SpaceLine Line() => new(Vector(), Vector());

    public Plane Plane() => new(Vector(), Number());

    public Plane[] Rows(int count) => [.. Enumerable.Range(0, count).Select(_ => Plane())];
}
