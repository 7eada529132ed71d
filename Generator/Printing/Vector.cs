namespace PluckerGen.Generator.Printing;

/// <summary>An n-vector in a formula: a rule that gives its i-th coordinate.</summary>
internal sealed class Vector(Func<int, Number> coordinate)
{
    public Number this[int index] => coordinate(index);

    public static Vector operator +(Vector left, Vector right) => new(i => left[i] + right[i]);

    public static Vector operator -(Vector left, Vector right) => new(i => left[i] - right[i]);

    public static Vector operator *(Number factor, Vector vector) => new(i => factor * vector[i]);

    public static Vector operator /(Vector vector, Number divisor) => new(i => vector[i] / divisor);

    public static Vector Of(params Number[] coordinates) => new(i => coordinates[i]);
}
