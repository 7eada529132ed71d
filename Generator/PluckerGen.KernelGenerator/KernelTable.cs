namespace PluckerGen.KernelGenerator;

/// <summary>Prints the look-up that gives the kernels of a variant at a register width.</summary>
internal static class KernelTable
{
    public static void Write(CodeWriter code, IEnumerable<KernelFamily> families)
    {
        code.Line($"public const int LargestUnrolledDimension = {KernelFamily.UnrolledDimensions.Max()};");
        code.Line($"public const int ShortestMediumLine = {SummationOrder.MediumLine};");
        code.Line($"public const int ShortestLongLine = {SummationOrder.LongLine};");
        code.Gap();
        using (KernelFamily.OpenKernel(code, "KernelSet Find<T>(KernelVariant variant, int registerBits) where T : unmanaged"))
        {
            foreach (IGrouping<Lanes, KernelFamily> width in families.GroupBy(family => family.Lanes))
            {
                string supported = width.Key is VectorLanes vector ? $" && registerBits == {vector.Bits}" : "";
                using (code.Block($"if (typeof(T) == typeof({width.Key.Precision.Keyword}){supported})"))
                using (code.Block("switch (variant)"))
                {
                    foreach (KernelFamily family in width)
                    {
                        code.Wrapped($"case KernelVariant.{family.Variant}: return new KernelSet({Arguments(family)});");
                    }
                }
            }

            code.Line("throw Real.NotACoordinateType();");
        }
    }

    private static string Arguments(KernelFamily family) => string.Join(", ",
    [
        $"{family.Lanes.Count}",
        .. KernelFamily.UnrolledDimensions.Select(dimension => $"&{family.Name}.Interleaved{dimension}"),
        family.HasPlanar ? $"&{family.Name}.Planar" : "null",
        family.HasRayMaps ? $"&{family.Name}.Planar3" : "null",
        family.HasRayMaps ? $"&{family.Name}.Split3" : "null",
        $"&{family.ForMediumLines.Name}.MediumLine",
        $"&{family.Name}.LongLine",
    ]);
}
