namespace PluckerGen.Kernels;

/// <summary>The geometry formulas that have kernels. Each takes a line, and operands that are the same for all lines.</summary>
internal enum GeometryKernel
{
    /// <summary>A point's 3 numbers give a distance.</summary>
    DistanceToPoint,

    /// <summary>Another line's 6 numbers give a distance.</summary>
    DistanceToLine,

    /// <summary>A matrix's 4 rows give a line.</summary>
    Transformed,

    /// <summary>The same by a shorter formula, which reads only 3 rows.</summary>
    TransformedAffinely,
}
