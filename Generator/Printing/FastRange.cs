using System.Runtime.CompilerServices;

namespace PluckerGen.Generator.Printing;

/// <summary>Tests for sizes from 10⁻³⁰ to 10³⁰: a <c>float</c> holds them, and a <c>double</c> their eighth powers.</summary>
/// <param name="function">The generated method that tests up to three numbers.</param>
/// <param name="scalar">The type that the input came in.</param>
internal sealed class FastRange(string function, Precision scalar)
{
    public const double Smallest = 1e-30, Largest = 1e30;

    public static Condition HoldsRootOf(Number square) => square > Smallest * Smallest & square < Largest * Largest;

    /// <summary>Whether the vector is zero, or of such a size.</summary>
    public Condition Holds(Vector vector) => Holds(vector[0], vector[1], vector[2]);

    public Condition Holds(params Number[] numbers)
    {
        string holes = string.Join(", ", numbers.Select((_, i) => $"{{{i}}}"));
        return new(numbers[0].Lanes, FormattableStringFactory.Create($"{function}({holes})", [.. numbers]));
    }

    /// <summary>
    /// The same for input, as its directions' squared lengths and its other coordinates in threes. A <c>double</c> holds the
    /// sixth power of any <c>float</c>, so those need only be finite, as their sum then is.
    /// </summary>
    public Condition HoldsInput(Number[] squares, params Number[] others)
    {
        Condition isFinite = Number.Abs(SummationOrder.Sum([.. others, .. squares])) < squares[0].Lanes.Broadcast("double.MaxValue");
        IEnumerable<Number[]> threes = Enumerable.Range(0, (others.Length + 2) / 3).Select(k => others.Skip(3 * k).Take(3).ToArray());
        IEnumerable<Condition> conditions = scalar == Precision.Single
            ? squares.Select(square => square > 0).Append(isFinite)
            : squares.Select(HoldsRootOf).Concat(threes.Select(Holds));
        return conditions.Aggregate((all, next) => all & next);
    }
}
