using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas.Covariance;

/// <summary>A symmetric matrix as L·D·Lᵀ, without pivoting or roots. It is positive definite if every pivot is positive.</summary>
internal sealed class Ldl
{
    private readonly Algebra algebra;
    private readonly Entries matrix;
    private readonly Number[,] lower, scaled;
    private readonly Number[] inverses;

    /// <summary>Eliminates as many columns as the algebra's size, from a matrix that may have more rows.</summary>
    public Ldl(Algebra algebra, string name, Entries matrix, int rows)
    {
        this.algebra = algebra;
        this.matrix = matrix;
        (lower, scaled, inverses) = (new Number[rows, algebra.Size], new Number[rows, algebra.Size], new Number[algebra.Size]);
        for (int j = 0; j < algebra.Size; j++)
        {
            scaled[j, j] = algebra.Writer.Let($"{name}Pivot{j}", Remainder(j, j, j));
            inverses[j] = algebra.Writer.Let($"{name}Inverse{j}", 1 / scaled[j, j]);
            for (int i = j + 1; i < rows; i++)
            {
                scaled[i, j] = algebra.Writer.Let($"{name}Scaled{i}{j}", Remainder(i, j, j));
                lower[i, j] = algebra.Writer.Let($"{name}Lower{i}{j}", scaled[i, j] * inverses[j]);
            }
        }
    }

    /// <summary>L.</summary>
    public Entries Lower => (i, j) => i < j ? null : i == j ? Algebra.One : lower[i, j];

    /// <summary>The diagonal of D.</summary>
    public Vector Pivots => new(i => scaled[i, i]);

    /// <summary>The diagonal of D⁻¹.</summary>
    public Vector Inverses => Vector.Of(inverses);

    /// <summary>The Schur complement: what the elimination leaves of the rows beyond it.</summary>
    public Entries Rest => (i, j) => Remainder(algebra.Size + i, algebra.Size + j, algebra.Size);

    public Condition IsDefinite => algebra.All(i => Pivots[i] > 0);

    /// <summary>Unlike the opposite of <see cref="IsDefinite"/>, this is false for NaN.</summary>
    public Condition IsIndefinite => algebra.Any(i => Pivots[i] <= 0);

    /// <summary>Names the matrix's inverse times a vector.</summary>
    public Vector Solve(string name, Vector right)
    {
        Number[] forward = new Number[algebra.Size], result = new Number[algebra.Size];
        for (int i = 0; i < forward.Length; i++)
        {
            forward[i] = algebra.Writer.Let($"{name}Forward{i}", Enumerable.Range(0, i).Aggregate(right[i], (rest, k) => rest - lower[i, k] * forward[k]));
        }

        for (int i = result.Length - 1; i >= 0; i--)
        {
            IEnumerable<int> solved = Enumerable.Range(i + 1, result.Length - i - 1).Reverse();
            result[i] = algebra.Writer.Let($"{name}{i}", solved.Aggregate(forward[i] * inverses[i], (rest, k) => rest - lower[k, i] * result[k]));
        }

        return Vector.Of(result);
    }

    private Number Remainder(int i, int j, int columns) => Enumerable.Range(0, columns).Aggregate(matrix(i, j)!, (rest, k) => rest - scaled[i, k] * lower[j, k]);
}
