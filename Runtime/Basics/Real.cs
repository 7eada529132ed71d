using System.Runtime.CompilerServices;

namespace PluckerGen.Basics;

/// <summary>
/// What generic code needs of <c>float</c> and <c>double</c>, on targets without generic math. They are told apart by size,
/// since Unity's Burst has no <c>typeof</c>.
/// </summary>
internal static unsafe class Real
{
    public const double DoubleEpsilon = 1.0 / (1L << 52);
    private const double SingleEpsilon = 1.0 / (1 << 23);
    private const string WrongType = "Coordinates must be float or double.";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSingle<T>() => References.SizeOf<T>() == sizeof(float);

    /// <summary>The gap between 1 and the next number.</summary>
    public static double Epsilon<T>() => IsSingle<T>() ? SingleEpsilon : DoubleEpsilon;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Widen<T>(T value) where T : unmanaged =>
        sizeof(T) == sizeof(float) ? *(float*)&value
        : sizeof(T) == sizeof(double) ? *(double*)&value
        : throw new NotSupportedException(WrongType);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Round<T>(double value) where T : unmanaged
    {
        if (sizeof(T) == sizeof(float))
        {
            float single = (float)value;
            return *(T*)&single;
        }

        return sizeof(T) == sizeof(double) ? *(T*)&value : throw new NotSupportedException(WrongType);
    }

    public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

    public static NotSupportedException NotACoordinateType() => new(WrongType);

#if NETSTANDARD2_1
    // Burst's manual lists neither BitConverter nor the methods of double.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Bits(double value) => *(long*)&value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double FromBits(long bits) => *(double*)&bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNaN(double value) => !(value <= double.PositiveInfinity);
#else
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Bits(double value) => BitConverter.DoubleToInt64Bits(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double FromBits(long bits) => BitConverter.Int64BitsToDouble(bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsNaN(double value) => double.IsNaN(value);
#endif
}
