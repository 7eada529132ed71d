using PluckerGen.Space;

namespace PluckerGen.Covariance;

/// <summary>
/// Equally likely, independent moves of a line that also act independently on x·y: making zₖ times the k-th changes it
/// by γₖ·zₖ + ½·μₖ·zₖ². They are the columns of G·Q, where Q diagonalises M = GᵀKG and K swaps the halves.
/// </summary>
internal readonly ref struct PrincipalMoves
{
    /// <summary>In ε. How far the input's own rounding can tilt a move.</summary>
    private const int InputRoundings = 12;

    /// <summary>Nearer to underflow, the search for the multiplier would run out of digits.</summary>
    private const double Negligible = 1e-290;

    /// <param name="factor">G.</param>
    /// <param name="line">The direction, then the moment.</param>
    /// <param name="sign">The sign of a·b. γ and μ are multiplied by it.</param>
    /// <param name="epsilon">The precision in which the line and its covariance were given.</param>
    /// <param name="space">Room of <see cref="SpaceFor"/>.</param>
    public PrincipalMoves(Columns factor, ReadOnlySpan<double> line, double sign, double epsilon, Span<double> space)
    {
        int size = factor.Rows, rank = factor.Count;
        Columns form = new(space, rank, rank), axes = new(space.Slice(size * size), rank, rank);
        for (int p = 0; p < rank; p++)
        {
            for (int q = 0; q <= p; q++)
            {
                form[p, q] = form[q, p] = Klein(factor[p], factor[q]);
            }
        }

        SymmetricEigen.Diagonalise(form, axes);

        Moves = new Columns(space, size, rank);
        var rest = new Columns(space.Slice(2 * size * size), size, 4);
        Gamma = rest[0].Slice(0, rank);
        Mu = rest[1].Slice(0, rank);
        Span<double> moveSize = rest[2], lineSize = rest[3];
        for (int i = 0; i < size; i++)
        {
            lineSize[i] = Math.Abs(line[i]);
        }

        // What is only rounding must be zero, or a line that cannot be repaired would seem to have an answer far away.
        double rounding = InputRoundings * epsilon + size * Real.DoubleEpsilon;
        for (int k = 0; k < rank; k++)
        {
            Multiply(factor, axes[k], Moves[k], moveSize);
            Gamma[k] = sign * ZeroWithin(rounding * Klein(moveSize, lineSize), Klein(Moves[k], line));
            Mu[k] = sign * ZeroWithin(rounding * Klein(moveSize, moveSize), Klein(Moves[k], Moves[k]));
        }
    }

    public Columns Moves { get; }

    public Span<double> Gamma { get; }

    public Span<double> Mu { get; }

    public static int SpaceFor(int size) => 2 * size * size + 4 * size;

    /// <summary>Gives matrix·vector, and the same product of absolute values, which bounds its rounding.</summary>
    public static void Multiply(Columns matrix, ReadOnlySpan<double> vector, Span<double> product, Span<double> size)
    {
        product.Clear();
        size.Clear();
        for (int k = 0; k < matrix.Count; k++)
        {
            for (int i = 0; i < product.Length; i++)
            {
                double term = matrix[i, k] * vector[k];
                product[i] += term;
                size[i] += Math.Abs(term);
            }
        }
    }

    /// <summary>uᵀKv.</summary>
    private static double Klein(ReadOnlySpan<double> u, ReadOnlySpan<double> v)
    {
        int n = u.Length / 2;
        return Vectors.Dot(u.Slice(0, n), v.Slice(n)) + Vectors.Dot(u.Slice(n), v.Slice(0, n));
    }

    private static double ZeroWithin(double rounding, double value) => Math.Abs(value) <= rounding + Negligible ? 0 : value;
}
