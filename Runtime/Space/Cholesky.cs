using System.Runtime.CompilerServices;

namespace PluckerGen.Space;

/// <summary>Solves a small positive definite system through L·Lᵀ.</summary>
internal static class Cholesky
{
    /// <summary>A pivot that is a smaller part of its diagonal entry is mostly rounding.</summary>
    private const double LeastPivot = 1e-13;

    /// <summary>Replaces the lower triangle by L. False unless the matrix is clearly positive definite.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static bool TryFactor(Columns matrix)
    {
        for (int row = 0; row < matrix.Count; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                double left = matrix[row, column];
                for (int k = 0; k < column; k++)
                {
                    left -= matrix[row, k] * matrix[column, k];
                }

                if (column == row && !(left > LeastPivot * matrix[row, row]))
                {
                    return false;
                }

                matrix[row, column] = column == row ? Math.Sqrt(left) : left / matrix[column, column];
            }
        }

        return true;
    }

    /// <summary>Replaces a right side by the solution.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Solve(Columns factor, Span<double> vector)
    {
        for (int row = 0; row < vector.Length; row++)
        {
            for (int k = 0; k < row; k++)
            {
                vector[row] -= factor[row, k] * vector[k];
            }

            vector[row] /= factor[row, row];
        }

        for (int row = vector.Length - 1; row >= 0; row--)
        {
            for (int k = row + 1; k < vector.Length; k++)
            {
                vector[row] -= factor[k, row] * vector[k];
            }

            vector[row] /= factor[row, row];
        }
    }
}
