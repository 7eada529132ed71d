using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Formulas.Covariance.Algebra;

namespace PluckerGen.Generator.Formulas.Covariance;

/// <summary>
/// The most likely valid line under a covariance C, without eigenvectors: (x, y) = (a, b) − λ·C·(y, x), for the λ that
/// makes x·y zero.
/// </summary>
/// <remarks>
/// Eliminating the direction gives C = [U; B]·Δ·[U; B]ᵀ + [0 0; 0 Σ], with U unit triangular and Δ diagonal. Then
/// x = a − U·t and y = b − B·t − λ·Σ·x, and only the n numbers t are left for <see cref="Multiplier"/> to find.
/// </remarks>
internal static class MostLikely
{
    // In these ranges nothing that matters overflows or underflows.
    private const double SmallestSquare = 1e-40, LargestSquare = 1e40, LargestVariance = 1e60, SmallestResidualVariance = 1e-70;

    /// <summary>Stands in for a variance of zero, and is too small to move anything.</summary>
    private const double LeastPivot = 1e-140;

    /// <summary>In ε. The cosine that is promised to stay.</summary>
    private const double KeptCosine = 16;

    /// <summary>How far off a computed cosine may be.</summary>
    private const double CosineRounding = 6e-16;

    /// <summary>In ε. Low enough for a result to stay as it is when it comes back.</summary>
    private const double ResultCosine = 12;

    /// <summary>Gives the line and its squared Mahalanobis distance from (a, b), which was given to a precision of epsilon.</summary>
    public static (Vector X, Vector Y, Number SquaredDistance) Correct(Algebra half, Vector a, Vector b, GivenCovariance C, Number epsilon)
    {
        FormulaWriter writer = half.Writer;
        int n = half.Size;

        writer.Note("Eliminate the direction. What is left is Σ, the moment's covariance once the direction is known.");
        var factor = new Ldl(half, "c", (i, j) => i == j ? C[i, i] + LeastPivot : C[i, j], rows: 2 * n);
        Entries U = factor.Lower, B = (i, j) => factor.Lower(n + i, j), Sigma = half.LetSymmetric("sigma", factor.Rest);
        writer.Require(factor.IsDefinite);

        writer.Note("A line that is valid but for rounding stays.");
        Number aa = writer.Let("aa", half.Dot(a, a)), bb = writer.Let("bb", half.Dot(b, b)), ab = writer.Let("ab", half.Dot(a, b));
        Number aVariance = writer.Let("aVariance", half.Sum(i => C.Variances[i])), bVariance = writer.Let("bVariance", half.Sum(i => C.Variances[n + i]));
        writer.Require(aa > SmallestSquare & bb > SmallestSquare & aa + bb < LargestSquare & aVariance + bVariance < LargestVariance);
        Number kept = writer.Let("keptCosine", KeptCosine * epsilon + CosineRounding);
        Condition stays = writer.Let("stays", ab * ab <= kept * kept * aa * bb);

        writer.Note("The constraint in terms of t.");
        Vector SigmaA = half.Let("sigmaA", half.Times(Sigma, a));
        Entries UB = half.Let("ub", half.Times(Transposed(U), B)), SigmaU = half.Let("sigmaU", half.Times(Sigma, U));
        var multiplier = new Multiplier(
            half,
            factor,
            p: writer.Let("p", (!stays).Choose(ab, 0)),
            kappa: writer.Let("kappa", half.Dot(a, SigmaA)),
            gamma: half.Let("gamma", half.Times(Transposed(U), b) + half.Times(Transposed(B), a)),
            eta: half.Let("eta", half.Times(Transposed(U), SigmaA)),
            S: half.LetSymmetric("S", (i, j) => UB(i, j)! + UB(j, i)!),
            T: half.LetSymmetric("T", half.Times(Transposed(U), SigmaU)));
        Number spread = writer.Let("spread", aVariance * bb + bVariance * aa);
        (Number lambda, Vector t, Condition failed) = multiplier.Find(squaredReach: writer.Let("squaredReach", spread * spread / (aa * bb)));

        writer.Note("The line, and how far it moved.");
        Vector x = half.Let("x", a - half.Times(U, t));
        Vector momentMove = half.Let("momentMove", half.Times(Sigma, x));
        Vector y = half.Let("y", b - (half.Times(B, t) + lambda * momentMove));
        Number squaredDistance = writer.Let("squaredDistance", half.Sum(i => t[i] * factor.Inverses[i] * t[i]) + lambda * half.Dot(x, momentMove) * lambda);

        writer.Note("The rest of the proof that C is a covariance, which nothing above had to wait for.");
        writer.Require(new Ldl(half, "sigma", Sigma, rows: n).IsDefinite);
        C.RequireSymmetric(writer);

        writer.Note("The result must be valid, and reached by the covariance rather than its jitter. The squared distance is λ²·gᵀCg.");
        Number xx = writer.Let("xx", half.Dot(x, x)), yy = writer.Let("yy", half.Dot(y, y)), xy = writer.Let("xy", half.Dot(x, y));
        Condition isValid = xx > SmallestSquare & yy > SmallestSquare & xx + yy < LargestSquare & xy * xy <= ResultCosine * ResultCosine * epsilon * epsilon * xx * yy;
        Condition isReached = squaredDistance > lambda * (C.LeastTrueVariance(C.UncorrelatedVariance(half, x, y)) + SmallestResidualVariance) * lambda;
        writer.Require(stays | (!failed & isValid & isReached));

        // What may not move is chosen rather than computed, so that it keeps its bits.
        return (new Vector(i => (stays | C.Variances[i].IsZero).Choose(a[i], x[i])),
                new Vector(i => (stays | C.Variances[n + i].IsZero).Choose(b[i], y[i])),
                (!stays).Choose(squaredDistance, 0));
    }
}
