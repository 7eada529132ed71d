using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace PluckerGen.Basics;

/// <summary>The steps of a long sum whose order must not depend on the vector width.</summary>
internal static class Summation
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>Kahan's compensated addition: <paramref name="lost"/> carries what rounding did to the sum.</summary>
    [MethodImpl(Inline)]
    public static void Add(ref float sum, ref float lost, float term)
    {
        float repaired = term - lost, total = sum + repaired;
        lost = total - sum - repaired;
        sum = total;
    }

    /// <inheritdoc cref="Add(ref float, ref float, float)"/>
    [MethodImpl(Inline)]
    public static void Add(ref double sum, ref double lost, double term)
    {
        double repaired = term - lost, total = sum + repaired;
        lost = total - sum - repaired;
        sum = total;
    }

#if NET
    // Each tree adds the upper half onto the lower. The framework's Sum promises no order.
    [MethodImpl(Inline)]
    public static float Tree(Vector128<float> lanes)
    {
        Vector128<float> pairs = lanes + Vector128.Shuffle(lanes, Vector128.Create(2, 3, 0, 1));
        return pairs.ToScalar() + pairs.GetElement(1);
    }

    [MethodImpl(Inline)]
    public static double Tree(Vector128<double> lanes) => lanes.ToScalar() + lanes.GetElement(1);

    [MethodImpl(Inline)]
    public static float Tree(Vector256<float> lanes) => Tree(lanes.GetLower() + lanes.GetUpper());

    [MethodImpl(Inline)]
    public static double Tree(Vector256<double> lanes) => Tree(lanes.GetLower() + lanes.GetUpper());

    [MethodImpl(Inline)]
    public static float Tree(Vector512<float> lanes) => Tree(lanes.GetLower() + lanes.GetUpper());

    [MethodImpl(Inline)]
    public static double Tree(Vector512<double> lanes) => Tree(lanes.GetLower() + lanes.GetUpper());
#endif
}
