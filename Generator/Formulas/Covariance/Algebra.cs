using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas.Covariance;

/// <summary>A matrix in a formula: a rule that gives its entries, or null where one is always zero.</summary>
internal delegate Number? Entries(int row, int column);

/// <summary>Unrolled linear algebra on vectors of one length, and square matrices of that size.</summary>
internal sealed class Algebra(FormulaWriter writer, int size)
{
    /// <summary>Stands for an entry that is always 1, so that nothing is multiplied by it.</summary>
    public static Number One { get; } = new ScalarLanes(Precision.Double, hasMathF: false).Constant(1);

    public FormulaWriter Writer => writer;

    public int Size => size;

    public static Entries Transposed(Entries matrix) => (i, j) => matrix(j, i);

    public Number Sum(Func<int, Number?> term) => SummationOrder.Sum([.. Enumerable.Range(0, size).Select(term).OfType<Number>()]);

    public Condition All(Func<int, Condition> test) => Enumerable.Range(0, size).Select(test).Aggregate((all, next) => all & next);

    public Condition Any(Func<int, Condition> test) => Enumerable.Range(0, size).Select(test).Aggregate((any, next) => any | next);

    public Number Dot(Vector u, Vector v) => Sum(i => u[i] * v[i]);

    public Vector Times(Entries matrix, Vector vector) => new(i => Sum(k => Product(matrix(i, k), vector[k])));

    public Entries Times(Entries left, Entries right) => (i, j) => Sum(k => Product(left(i, k), right(k, j)));

    public Vector Let(string name, Vector value) => Vector.Of([.. Enumerable.Range(0, size).Select(i => writer.Let($"{name}{i}", value[i]))]);

    public Entries Let(string name, Entries value)
    {
        Vector[] rows = [.. Enumerable.Range(0, size).Select(i => Let($"{name}{i}", new Vector(j => value(i, j)!)))];
        return (i, j) => rows[i][j];
    }

    /// <summary>Names the lower triangle of a symmetric matrix.</summary>
    public Entries LetSymmetric(string name, Entries value)
    {
        Number[][] rows = [.. Enumerable.Range(0, size).Select(i => Enumerable.Range(0, i + 1).Select(j => writer.Let($"{name}{i}{j}", value(i, j)!)).ToArray())];
        return (i, j) => rows[Math.Max(i, j)][Math.Min(i, j)];
    }

    private static Number? Product(Number? left, Number? right) =>
        left is null || right is null ? null : left == One ? right : right == One ? left : left * right;
}
