using System.Runtime.CompilerServices;

namespace PluckerGen.Space;

/// <summary>The cyclic Jacobi method, which keeps small eigenvalues of a badly scaled matrix accurate.</summary>
internal static class SymmetricEigen
{
    // Convergence is quadratic, and takes about ten sweeps at the largest size.
    private const int MostSweeps = 60;

    /// <summary>Turns a symmetric matrix into a diagonal one, and gives its eigenvectors.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public static void Diagonalise(Columns matrix, Columns vectors)
    {
        vectors.Entries.Clear();
        for (int k = 0; k < vectors.Count; k++)
        {
            vectors[k, k] = 1;
        }

        bool rotated = true;
        for (int sweep = 0; rotated && sweep < MostSweeps; sweep++)
        {
            rotated = false;
            for (int p = 0; p < matrix.Count; p++)
            {
                for (int q = p + 1; q < matrix.Count; q++)
                {
                    if (Math.Abs(matrix[p, q]) > Real.DoubleEpsilon * Math.Sqrt(Math.Abs(matrix[p, p])) * Math.Sqrt(Math.Abs(matrix[q, q])))
                    {
                        Annihilate(matrix, vectors, p, q);
                        rotated = true;
                    }
                }
            }
        }
    }

    [MethodImpl(Jit.OptimiseAtOnce)]
    private static void Annihilate(Columns matrix, Columns vectors, int p, int q)
    {
        double pp = matrix[p, p], pq = matrix[p, q], qq = matrix[q, q];
        double cotangent = (qq - pp) / (2 * pq);
        double tan = (cotangent < 0 ? -1 : 1) / (Math.Abs(cotangent) + Math.Sqrt(cotangent * cotangent + 1));
        double cos = 1 / Math.Sqrt(tan * tan + 1), sin = tan * cos;

        Rotate(vectors[p], vectors[q], cos, sin);
        Rotate(matrix[p], matrix[q], cos, sin);
        for (int k = 0; k < matrix.Count; k++)
        {
            matrix[p, k] = matrix[k, p];
            matrix[q, k] = matrix[k, q];
        }

        matrix[p, p] = pp - tan * pq;
        matrix[q, q] = qq + tan * pq;
        matrix[p, q] = matrix[q, p] = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Rotate(Span<double> left, Span<double> right, double cos, double sin)
    {
        for (int i = 0; i < left.Length; i++)
        {
            (left[i], right[i]) = (cos * left[i] - sin * right[i], sin * left[i] + cos * right[i]);
        }
    }
}
