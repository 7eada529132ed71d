using MathNet.Numerics.LinearAlgebra;

namespace PluckerGen.Numerics.Tests.Oracle;

/// <summary>
/// A problem built backwards from its answer, so that no solver is needed. For a valid X, the line X + λ·C·K·X has X as its
/// most likely correction as long as I + λ·GᵀKG is positive definite. X and G are whole numbers, so C and C·K·X are exact.
/// </summary>
public sealed record KnownEstimate(double[] Line, double[] Covariance, Outcome Answer)
{
    /// <param name="random">The source of X, G and the sign of λ.</param>
    /// <param name="n">The dimension.</param>
    /// <param name="rank">The number of G's columns.</param>
    /// <param name="reach">λ as a share of the largest that is allowed, from 0 to 1. It is about the relative noise.</param>
    public static KnownEstimate Draw(Random random, int n, int rank, double reach)
    {
        var x = CreateVector.Dense(n, i => (double)random.Next(i == 0 ? 1 : -4, 5));
        var other = CreateVector.Dense(n, _ => (double)random.Next(-4, 5));
        other[1] += x[0] * other[1] == x[1] * other[0] ? 1 : 0;
        Vector<double> y = (x * x * other - x * other * x) / Math.ScaleB(1, Math.ILogB(x * x));

        Matrix<double> factor = CreateMatrix.Dense(2 * n, rank, (i, k) => random.Next(-3, 4) + (i == k ? 8.0 : 0)), covariance = factor * factor.Transpose();
        Matrix<double> swap = CreateMatrix.Dense(2 * n, 2 * n, (i, j) => Math.Abs(i - j) == n ? 1.0 : 0);
        int sign = random.Next(2) * 2 - 1;
        double lambda = sign * reach / (factor.Transpose() * swap * factor).Evd(Symmetricity.Symmetric).EigenValues.Max(mu => -sign * mu.Real);

        Vector<double> answer = CreateVector.DenseOfEnumerable(x.Concat(y)), g = swap * answer, move = covariance * g;
        return new KnownEstimate(
            [.. answer + lambda * move],
            covariance.ToRowMajorArray(),
            new Outcome([.. answer], (covariance - move.OuterProduct(move) / (g * move)).ToRowMajorArray(), lambda * lambda * (g * move)));
    }

    /// <summary>The same problem with the moment, and the covariance as a whole, multiplied by powers of two.</summary>
    public KnownEstimate Scaled(int momentExponent, int covarianceExponent)
    {
        int size = Line.Length;
        int Exponent(int i) => i < size / 2 ? 0 : momentExponent;
        double[] OfLine(double[] line) => [.. line.Select((value, i) => Math.ScaleB(value, Exponent(i)))];
        double[] OfMatrix(double[] matrix) => [.. matrix.Select((value, k) => Math.ScaleB(value, Exponent(k / size) + Exponent(k % size) + covarianceExponent))];
        return new(OfLine(Line), OfMatrix(Covariance), new(OfLine(Answer.Line), OfMatrix(Answer.Covariance), Math.ScaleB(Answer.SquaredDistance, -covarianceExponent)));
    }
}
