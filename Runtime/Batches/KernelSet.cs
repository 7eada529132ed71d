namespace PluckerGen.Batches;

/// <summary>The formulas that have kernels. The kernel generator prints each at every vector width.</summary>
internal enum KernelVariant
{
    Lmpc,
    LightMomentLmpc,
    HeavyMomentLmpc,
    BsLsvd,
    WeightedBsLsvd,
    Bs,
}

/// <summary>
/// Where a kernel stopped: after the block that starts at line <see cref="First"/>. Bit k of <see cref="Rare"/> says
/// that line k of that block was stored unchanged, and still needs the careful path.
/// </summary>
internal readonly struct Progress(int first, int lines, ulong rare)
{
    /// <summary>The most lines in a block: one for each bit.</summary>
    public const int Block = 64;

    public int First => first;

    public int Done => first + lines;

    public ulong Rare => rare;
}

/// <summary>The kernels of one variant at one width. All but <see cref="Line"/> take whole groups of <see cref="Width"/> lines.</summary>
internal readonly unsafe struct KernelSet(
    int width,
    delegate*<void*, void*, int, double, Progress> interleaved2,
    delegate*<void*, void*, int, double, Progress> interleaved3,
    delegate*<void*, void*, int, double, Progress> interleaved4,
    delegate*<void*, nint, nint, int, double, Progress> planar,
    delegate*<void*, nint, nint, int, double, Progress> planar3,
    delegate*<void*, void*, void*, void*, nint, double, bool> line)
{
    public const int MostLanes = 16;
    public const int LargestUnrolledDimension = 4;

    /// <summary>Longer lines are summed in an order that only <see cref="Line"/> follows.</summary>
    public const int LargestPlanarDimension = 31;

    public int Width => width;

    /// <summary>(a, b, x, y, n, weight). False, with nothing written, if the line needs the careful path.</summary>
    public delegate*<void*, void*, void*, void*, nint, double, bool> Line => line;

    /// <summary>(coordinates, stride, n, count, weight), in place. Null for BS.</summary>
    public delegate*<void*, nint, nint, int, double, Progress> Planar(int dimension) => dimension == 3 && planar3 != null ? planar3 : planar;

    /// <summary>(source, destination, count, weight).</summary>
    public delegate*<void*, void*, int, double, Progress> Interleaved(int dimension) =>
        dimension == 2 ? interleaved2 : dimension == 3 ? interleaved3 : interleaved4;
}
