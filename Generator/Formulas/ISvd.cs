using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Formulas;

/// <summary>The rotation [c −s; s c], or the unit vector that is its first column.</summary>
internal sealed record Rotation(Number C, Number S);

/// <summary>[a b] = [U1 U2]·diag(Sigma1, Sigma2)·Vᵀ, in either order of size. At rank one, a Sigma and its U are zero.</summary>
internal sealed record ThinSvd(Vector U1, Vector U2, Number Sigma1, Number Sigma2, Rotation V);

/// <summary>The two decompositions in Bartoli and Sturm's method.</summary>
internal interface ISvd
{
    /// <summary>Decomposes the n×2 matrix [a b]. <paramref name="perTrace"/> is 1 / (a·a + b·b).</summary>
    ThinSvd Decompose(FormulaWriter writer, Vector a, Vector b, Gram gram, Number perTrace);

    /// <summary>The right singular vector that belongs to the smaller singular value of the 2×2 matrix [t1 t2].</summary>
    Rotation SmallerRightVector(FormulaWriter plane, Vector t1, Vector t2, Number perTrace);
}
