using System.Runtime.CompilerServices;

namespace PluckerGen.Basics;

/// <summary>What generic code needs of <c>float</c> and <c>double</c>, on targets without generic math.</summary>
internal static unsafe class Real
{
    public const double DoubleEpsilon = 1.0 / (1L << 52);
    private const double SingleEpsilon = 1.0 / (1 << 23);

    /// <summary>The gap between 1 and the next number.</summary>
    public static double Epsilon<T>() => typeof(T) == typeof(float) ? SingleEpsilon : DoubleEpsilon;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Widen<T>(T value) where T : unmanaged =>
        typeof(T) == typeof(float) ? *(float*)&value
        : typeof(T) == typeof(double) ? *(double*)&value
        : throw NotACoordinateType();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Round<T>(double value) where T : unmanaged
    {
        if (typeof(T) == typeof(float))
        {
            float single = (float)value;
            return *(T*)&single;
        }

        return typeof(T) == typeof(double) ? *(T*)&value : throw NotACoordinateType();
    }

    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

    public static NotSupportedException NotACoordinateType() => new("Coordinates must be float or double.");
}
