using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas.Covariance;

/// <summary>The covariance of a line (x, y) that <see cref="MostLikely"/> gave: C − C·g·gᵀ·C / (gᵀ·C·g), with g = (y, x).</summary>
internal static class Projection
{
    /// <summary>With more cancellation than this, rounding could leave a result that is no covariance.</summary>
    private const double LeastShareLeft = 1e-8;

    /// <summary>Keeps the tests on gᵀCg clear of underflow.</summary>
    private const double SmallestResidualVariance = 1e-70;

    public static Entries Covariance(Algebra half, Vector x, Vector y, GivenCovariance given)
    {
        FormulaWriter writer = half.Writer;
        var whole = new Algebra(writer, 2 * half.Size);
        Vector g = new(i => i < half.Size ? y[i] : x[i - half.Size]);
        Entries C = whole.LetSymmetric("c", (i, j) => given[i, j]);

        writer.Note("The gain C·g / (gᵀCg).");
        Vector Cg = whole.Let("cg", whole.Times(C, g));
        Number gCg = writer.Let("gcg", whole.Dot(g, Cg)), inverse = writer.Let("inverse", 1 / gCg);
        Vector gain = whole.Let("gain", inverse * Cg);
        Vector variances = whole.Let("variance", new Vector(i => C(i, i)! - gain[i] * Cg[i]));

        writer.Note("Neither gᵀCg nor a variance may have cancelled.");
        Number uncorrelated = writer.Let("uncorrelated", given.UncorrelatedVariance(half, x, y));
        Number leastShare = writer.Let("leastShare", LeastShareLeft * uncorrelated * inverse);
        writer.Require(gCg > given.LeastTrueVariance(uncorrelated) + SmallestResidualVariance & whole.All(i => variances[i] >= leastShare * C(i, i)!));
        return (i, j) => i == j ? variances[i] : C(i, j)! - gain[Math.Max(i, j)] * Cg[Math.Min(i, j)];
    }
}
