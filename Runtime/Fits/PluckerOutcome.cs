namespace PluckerGen;

/// <summary>Whether a fit found a result, and if not, why.</summary>
public enum PluckerOutcome
{
    /// <summary>Too few observations are usable: fewer than two points, lines or views, or than four rays or pixels.</summary>
    TooFew = 0,

    /// <summary>There is a result.</summary>
    Found = 1,

    /// <summary>
    /// The observations do not single out a result. They have one centre or one plane, or are parallel lines, or one point.
    /// </summary>
    Undetermined = 2,

    /// <summary>No more observations agree than always do. The tolerance may be too small, or the observations wrong.</summary>
    NoAgreement = 3,

    /// <summary>All views or rays agree on a line, but it lies behind them. The cameras or directions may have the wrong sign.</summary>
    Behind = 4,
}
