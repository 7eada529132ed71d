namespace PluckerGen.KernelGenerator;

/// <summary>What kernels need of their lanes beyond arithmetic: memory, and conditions as bits.</summary>
internal static class LaneAccess
{
    public static string Load(this Lanes lanes, string pointer, string offset) =>
        lanes is VectorLanes vector ? $"{vector.Api}.Load({pointer} + {offset})" : $"{pointer}[{offset}]";

    public static string Store(this Lanes lanes, string value, string pointer, string offset) =>
        FormattableString.Invariant(Storing(lanes, lanes.Named(value), pointer, offset));

    public static Statement Store(this Lanes lanes, Number value, string pointer, string offset) =>
        Statement.OnOneLine(Storing(lanes, value.Within(Binding.Atom), pointer, offset));

    /// <summary>A <c>uint</c> whose k-th bit says whether the condition holds in lane k.</summary>
    public static Number BitPerLane(this Lanes lanes, Condition condition) =>
        lanes is VectorLanes vector ? lanes.Call($"(uint){vector.Api}.ExtractMostSignificantBits({condition})") : lanes.Call($"({condition} ? 1u : 0u)");

    public static string AllBits(this Lanes lanes) => $"0x{(1 << lanes.Count) - 1:X}u";

    /// <summary>Starts a sum. Adding to −0 changes no bit of the first term; adding to +0 would.</summary>
    public static Number EmptySum(this Lanes lanes) => lanes.Broadcast("-" + lanes.Precision.Literal(0));

    private static FormattableString Storing(Lanes lanes, Number value, string pointer, string offset) => lanes is VectorLanes
        ? (FormattableString)$"{value}.Store({pointer} + {offset});"
        : (FormattableString)$"{pointer}[{offset}] = {value};";
}
