using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas.Covariance;

/// <summary>
/// Newton's method for the Lagrange multiplier of <see cref="MostLikely"/>. With p = a·b, κ = aᵀΣa, γ = Uᵀb + Bᵀa,
/// η = UᵀΣa, S = UᵀB + BᵀU and T = UᵀΣU, each λ gives
/// <code>
/// N = Δ⁻¹ + λ·S − λ²·T      t = N⁻¹·λ·(γ − λ·η)      x·y = p − γ·t + ½·tᵀSt − λ·(κ − 2·η·t + tᵀTt)
/// </code>
/// A root at which N is positive definite is the global minimum.
/// </summary>
internal sealed class Multiplier(Algebra half, Ldl covariance, Number p, Number kappa, Vector gamma, Vector eta, Entries S, Entries T)
{
    private const int MostSteps = 12;
    private const double Epsilon = 2.2e-16;

    /// <summary>Beyond this, the terms of the series for λ do not shrink.</summary>
    private const double LargestSeriesTerm = 0.125;

    private readonly FormulaWriter writer = half.Writer;

    /// <param name="squaredReach">Times λ², a generous bound on the squares of the line's relative move and of the constraint's bend along it.</param>
    public (Number Lambda, Vector T, Condition Failed) Find(Number squaredReach)
    {
        Number zero = writer.Lanes.Constant(0);
        Number lambda = FirstGuess(), lastDefinite = writer.Let("lastDefinite", zero), root = writer.Let("root", zero);
        Vector rootT = half.Let("rootT", new Vector(_ => zero));
        Condition failed = writer.Let("failed", zero.IsZero);
        writer.EndStage();
        writer.Iterate("iteration", MostSteps, () =>
        {
            writer.Note("Factor N, and solve for t.");
            var N = new Ldl(half, "n", (i, j) => i == j ? covariance.Inverses[i] + Bend(lambda, i, i) : Bend(lambda, i, j), half.Size);
            Vector t = N.Solve("t", lambda * (gamma - lambda * eta));

            writer.Note("Newton's step. The last one is taken along t's tangent, which saves a factorisation.");
            Vector m = half.Let("m", gamma - half.Times(S, t)), e = half.Let("e", eta - half.Times(T, t));
            Vector v = half.Let("v", m - (lambda + lambda) * e), tangent = N.Solve("tangent", v);
            Number xSigmaX = writer.Let("xSigmaX", kappa - half.Dot(t, eta + e));
            Number residual = writer.Let("residual", p - 0.5 * half.Dot(t, gamma + m) - lambda * xSigmaX);
            Number step = writer.Let("step", residual / (xSigmaX + half.Dot(v, tangent)));
            writer.Update(root, lambda + step);
            for (int i = 0; i < half.Size; i++)
            {
                writer.Update(rootT[i], t[i] + step * tangent[i]);
            }

            writer.Note("Go on while the tangent's error would show, and go back halfway from where N is not positive definite.");
            Condition overshot = writer.Let("overshot", N.IsIndefinite);
            Number squaredStep = writer.Let("squaredStep", step * step);
            writer.Write($"{failed} = {overshot | (squaredStep * squaredReach > 16 * Epsilon & squaredStep > Epsilon / 4 * lambda * lambda)};");
            writer.ContinueWhile("unfinished", failed);
            writer.Update(lastDefinite, overshot.Choose(lastDefinite, lambda));
            writer.Update(lambda, overshot.Choose(0.5 * (lastDefinite + lambda), root));
        });
        return (root, rootT, failed);
    }

    private Number Bend(Number lambda, int i, int j) => lambda * (S(i, j)! - lambda * T(i, j)!);

    /// <summary>Inverts x·y = p − m₀·λ + 1.5·m₁·λ² − 2·m₂·λ³ …, after which one step is enough for noise of about 1%.</summary>
    private Number FirstGuess()
    {
        writer.Note("The first guess, from the series of x·y in λ.");
        Vector w = half.Let("w", new Vector(i => covariance.Pivots[i] * gamma[i])), turn = half.Let("turn", half.Times(S, w) + eta);
        Number perM0 = writer.Let("perM0", 1 / (half.Dot(w, gamma) + kappa));
        Number m1 = writer.Let("moment1", half.Dot(w, turn + eta));
        Number m2 = writer.Let("moment2", half.Sum(i => turn[i] * covariance.Pivots[i] * turn[i]) + half.Dot(w, half.Times(T, w)));
        Number linear = writer.Let("linear", p * perM0), scale = writer.Let("scale", linear * perM0);
        Number alpha = writer.Let("alpha", 1.5 * m1 * scale), beta = writer.Let("beta", 2 * m2 * linear * scale);
        return writer.Let("lambda", (beta < LargestSeriesTerm).Choose(linear + linear * (alpha - beta + 2 * alpha * alpha), linear));
    }
}
