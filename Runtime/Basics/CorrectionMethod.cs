namespace PluckerGen;

/// <summary>The algorithm that finds the nearest valid line. All three have the same exact answer.</summary>
public enum CorrectionMethod
{
    /// <summary>LMPC, the closed form of Cardoso, Miraldo and Araujo: the fastest and the most accurate.</summary>
    Lmpc,

    /// <summary>Bartoli and Sturm's method, with both singular value decompositions taken by iteration.</summary>
    Bs,

    /// <summary>Bartoli and Sturm's method, with both singular value decompositions in closed form.</summary>
    BsLsvd,
}
