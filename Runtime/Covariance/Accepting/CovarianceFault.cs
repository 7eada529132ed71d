using static System.FormattableString;

namespace PluckerGen.Covariance;

/// <summary>Why a covariance is refused.</summary>
internal enum FaultKind
{
    None,
    NotFinite,
    NegativeVariance,
    Asymmetric,
    OverCorrelated,
    Indefinite,
    AllZero,
    Unreachable,
}

/// <summary>
/// What is wrong with a covariance, if anything. A single call throws it; a batch only counts it, and so allocates nothing.
/// </summary>
/// <param name="kind">The fault.</param>
/// <param name="row">The row of the entry to blame, if there is one.</param>
/// <param name="column">Its column.</param>
/// <param name="measure">The correlation or the eigenvalue that is out of range.</param>
internal readonly struct CovarianceFault(FaultKind kind, int row = 0, int column = 0, double measure = 0)
{
    public bool Exists => kind != FaultKind.None;

    public ArgumentException ToException<T>(ReadOnlySpan<T> covariance, int size) where T : unmanaged
    {
        string entry = Invariant($"({row}, {column}) is {covariance[row * size + column]}");
        string message = kind switch
        {
            FaultKind.NotFinite =>
                $"The covariance's entry {entry}. Every entry must be finite: give an unknown coordinate a large variance instead.",
            FaultKind.NegativeVariance =>
                $"The covariance's entry {entry}, but a variance cannot be negative. "
                + "Give an unknown coordinate a large variance, and an exact one 0.",
            FaultKind.Asymmetric =>
                Invariant($"The covariance is not symmetric: entry {entry}, but ({column}, {row}) is {covariance[column * size + row]}. ")
                + "Fill in both triangles. If this is a filter's drift, pass the mean of the matrix and its transpose.",
            FaultKind.OverCorrelated =>
                Invariant($"The covariance's entry {entry}, which is a correlation of {measure:G3}, outside −1 to 1. ")
                + "Check that the diagonal holds variances, not deviations, and that the entries are in the same units.",
            FaultKind.Indefinite =>
                "The covariance is not positive semi-definite: "
                + Invariant($"its correlation matrix has an eigenvalue of {measure:G3}, and rounding explains only −0.01. ")
                + "Store it with more digits, or update a filter's covariance in Joseph's form.",
            FaultKind.AllZero =>
                "The covariance is all zero, so this invalid line may not move. Fill it in, or correct the line without a covariance.",
            _ => "The covariance allows no change that makes this line valid. "
                + "Give more of its coordinates some variance, or correct the line without a covariance.",
        };
        return new ArgumentException(message, nameof(covariance));
    }
}
