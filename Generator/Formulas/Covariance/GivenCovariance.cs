using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas.Covariance;

/// <summary>A covariance as it was passed in, and the symmetric, positive definite matrix that formulas use in its place.</summary>
/// <param name="entry">The entries of both triangles.</param>
/// <param name="dimension">n, which is half the number of rows.</param>
/// <param name="jitter">The share of each variance that is added to it, which outweighs the rounding of a singular matrix.</param>
internal sealed class GivenCovariance(Func<int, int, Number> entry, int dimension, Number jitter)
{
    /// <summary>Of an entry's own two deviations. The general solver allows as much.</summary>
    private const double Asymmetry = 0.01;

    /// <summary>How many times a variance must exceed what the jitter adds to it.</summary>
    private const double JitterMargin = 1024;

    public Vector Variances => new(i => entry(i, i));

    /// <summary>The mean of the two triangles, with the jitter.</summary>
    public Number this[int i, int j] => i == j ? entry(i, i) + jitter * entry(i, i) : 0.5 * (entry(i, j) + entry(j, i));

    /// <summary>gᵀ·diag(C)·g, for g = (y, x): what gᵀCg would be if nothing in it cancelled.</summary>
    public Number UncorrelatedVariance(Algebra half, Vector x, Vector y) =>
        half.Sum(i => y[i] * y[i] * Variances[i]) + half.Sum(i => x[i] * x[i] * Variances[dimension + i]);

    /// <summary>The least gᵀCg that is the covariance's own doing, and not the jitter's.</summary>
    public Number LeastTrueVariance(Number uncorrelated) => JitterMargin * jitter * uncorrelated;

    public void RequireSymmetric(FormulaWriter writer)
    {
        for (int i = 1; i < 2 * dimension; i++)
        {
            Number bound = writer.Let($"bound{i}", Asymmetry * Asymmetry * Variances[i]);
            for (int j = 0; j < i; j++)
            {
                Number skew = writer.Let($"skew{i}{j}", entry(i, j) - entry(j, i));
                writer.Require(skew * skew <= bound * Variances[j]);
            }
        }
    }
}
