namespace PluckerGen.KernelGenerator;

/// <summary>The kernels of one formula, for one coordinate type at one width. They become one class.</summary>
internal sealed record KernelFamily(string Variant, Method Method, Func<FormulaWriter, Number, Weight> WeightFrom, Lanes Lanes)
{
    /// <summary>Zero stands for scalar code.</summary>
    private static readonly int[] RegisterBits = [512, 256, 128, 0];

    /// <summary>The dimensions whose lines are transposed in registers.</summary>
    public static IReadOnlyList<int> UnrolledDimensions { get; } = [2, 3, 4];

    public string Name => $"{Variant}{(Lanes.Precision == Precision.Single ? "Single" : "Double")}X{Lanes.Count}";

    /// <summary>Jacobi sweeps overwrite the line, and a planar kernel must be able to leave it as it was.</summary>
    public bool HasPlanar => Method != Method.Bs;

    /// <summary>For ray maps as [6, H, W] or as two arrays, which only LMPC takes.</summary>
    public bool HasRayMaps => Method == Method.Lmpc;

    /// <summary>Only LMPC in vectors is fast enough to wait for memory.</summary>
    public bool MayBypassCache => Method == Method.Lmpc && Lanes.Count > 1;

    /// <summary>The family whose registers are no wider than a medium line's partial sums.</summary>
    public KernelFamily ForMediumLines => Lanes.Count <= SummationOrder.MediumPartials ? this
        : this with { Lanes = new VectorLanes(Lanes.Precision, 8 * Lanes.Precision.Size * SummationOrder.MediumPartials) };

    public ScalarLanes Scalar => Lanes as ScalarLanes ?? new ScalarLanes(Lanes.Precision, hasMathF: true);

    /// <summary>Widest first. The faster a method, the more it gains from knowing which side of 1 the weight is on.</summary>
    public static IEnumerable<KernelFamily> All(bool hasSimd) =>
        from lanes in AllLanes(hasSimd)
        from family in new KernelFamily[]
        {
            new("Lmpc", Method.Lmpc, (_, _) => Weight.One, lanes),
            new("LightMomentLmpc", Method.Lmpc, Weight.BelowOne, lanes),
            new("HeavyMomentLmpc", Method.Lmpc, Weight.AboveOne, lanes),
            new("BsLsvd", Method.BsLsvd, (_, _) => Weight.One, lanes),
            new("WeightedBsLsvd", Method.BsLsvd, Weight.Any, lanes),
            new("Bs", Method.Bs, Weight.Any, lanes),
        }
        select family;

    public void Write(CodeWriter code)
    {
        foreach (int dimension in UnrolledDimensions)
        {
            UnrolledKernel.WriteInterleaved(code, this, dimension);
        }

        if (HasPlanar)
        {
            PlanarKernel.Write(code, this);
        }

        if (HasRayMaps)
        {
            UnrolledKernel.WritePlanar(code, this, 3);
            UnrolledKernel.WriteSplit3(code, this);
        }

        if (ForMediumLines == this)
        {
            SingleLineKernel.WriteMedium(code, this);
        }

        SingleLineKernel.WriteLong(code, this);
    }

    /// <summary>Opens a kernel. It is optimised on its first call, so no batch runs in unoptimised code.</summary>
    public static IDisposable OpenKernel(CodeWriter code, string signature)
    {
        code.Line("[MethodImpl(Jit.OptimiseAtOnce)]");
        return code.Block("public static " + signature);
    }

    public Weight SplitWeight(FormulaWriter writer) => WeightFrom(writer, writer.Lanes.Broadcast($"({Lanes.Precision.Keyword})weight"));

    private static IEnumerable<Lanes> AllLanes(bool hasSimd) =>
        from bits in RegisterBits
        where hasSimd || bits == 0
        from precision in new[] { Precision.Single, Precision.Double }
        select bits > 0 ? new VectorLanes(precision, bits) : (Lanes)new ScalarLanes(precision, hasMathF: hasSimd);
}
