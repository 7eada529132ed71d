using unsafe InterleavedKernel = delegate*<void*, void*, int, double, bool, bool, PluckerGen.Kernels.KernelStop>;
using unsafe PlanarKernel = delegate*<void*, nint, nint, int, double, PluckerGen.Kernels.KernelStop>;
using unsafe SingleLineKernel = delegate*<void*, void*, void*, void*, nint, double, bool>;
using unsafe SplitKernel = delegate*<void*, void*, int, double, PluckerGen.Kernels.KernelStop>;

namespace PluckerGen.Kernels;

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

/// <summary>The kernels of one variant at one width. All but <see cref="SingleLine"/> take whole groups of <see cref="Width"/> lines.</summary>
internal readonly unsafe struct KernelSet(
    int width,
    InterleavedKernel interleaved2,
    InterleavedKernel interleaved3,
    InterleavedKernel interleaved4,
    PlanarKernel planar,
    PlanarKernel planar3,
    SplitKernel split3,
    SingleLineKernel mediumLine,
    SingleLineKernel longLine)
{
    public const int MostLanes = 16;
    public const int LargestUnrolledDimension = KernelTable.LargestUnrolledDimension;

    /// <summary>Longer lines are summed in an order that only <see cref="SingleLine"/> follows.</summary>
    public const int LargestPlanarDimension = KernelTable.ShortestLongLine - 1;

    // A field with a function pointer's type overflows the stack of Mono's compiler.
    private readonly void* interleaved2 = interleaved2, interleaved3 = interleaved3, interleaved4 = interleaved4;
    private readonly void* planar = planar, planar3 = planar3, split3 = split3, mediumLine = mediumLine, longLine = longLine;

    public int Width => width;

    /// <summary>(a, b, x, y, n, weight). False, with nothing written, if the line needs the careful path.</summary>
    public SingleLineKernel SingleLine(int dimension) =>
        (SingleLineKernel)(dimension is >= KernelTable.ShortestMediumLine and < KernelTable.ShortestLongLine ? mediumLine : longLine);

    /// <summary>(coordinates, stride, n, count, weight), in place. Null for BS.</summary>
    public PlanarKernel Planar(int dimension) => (PlanarKernel)(dimension == 3 && planar3 != null ? planar3 : planar);

    /// <summary>(directions, moments, count, weight), in place, for n = 3. Null but for LMPC.</summary>
    public SplitKernel Split3 => (SplitKernel)split3;

    /// <summary>(source, destination, count, weight, isMomentFirst, bypassesCache). Only an aligned destination may bypass the cache.</summary>
    public InterleavedKernel Interleaved(int dimension) => (InterleavedKernel)(dimension == 2 ? interleaved2 : dimension == 3 ? interleaved3 : interleaved4);
}
