#if NET
global using PerView = System.Runtime.Intrinsics.Vector256<double>;
#endif
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace PluckerGen.Triangulation;

/// <summary>A <c>PerView</c> is one number for each of four views. It is four on all hardware, so that sums keep one order.</summary>
internal static class FourViews
{
    public const int Count = 4;

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PerView Of(double first, double second, double third, double fourth) => Vector256.Create(first, second, third, fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PerView All(double value) => Vector256.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PerView Abs(PerView value) => Vector256.Abs(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PerView Sqrt(PerView value) => Vector256.Sqrt(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(PerView value)
    {
        Vector128<double> halves = value.GetLower() + value.GetUpper();
        return halves.ToScalar() + halves.GetElement(1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double At(in PerView value, int lane) => References.Add(ref References.As<PerView, double>(in value), lane);
#else
    public static PerView Of(double first, double second, double third, double fourth) => new(first, second, third, fourth);

    public static PerView All(double value) => new(value, value, value, value);

    public static PerView Abs(in PerView value) => new(Math.Abs(value.A), Math.Abs(value.B), Math.Abs(value.C), Math.Abs(value.D));

    public static PerView Sqrt(in PerView value) => new(Math.Sqrt(value.A), Math.Sqrt(value.B), Math.Sqrt(value.C), Math.Sqrt(value.D));

    public static double Sum(in PerView value) => value.A + value.C + (value.B + value.D);

    public static double At(in PerView value, int lane) => lane switch { 0 => value.A, 1 => value.B, 2 => value.C, _ => value.D };
#endif
}

#if !NET
/// <summary>Stands in for <c>Vector256&lt;double&gt;</c> on targets without it.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct PerView(double a, double b, double c, double d)
{
    public readonly double A = a, B = b, C = c, D = d;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PerView operator +(in PerView u, in PerView v) => new(u.A + v.A, u.B + v.B, u.C + v.C, u.D + v.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PerView operator -(in PerView u, in PerView v) => new(u.A - v.A, u.B - v.B, u.C - v.C, u.D - v.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PerView operator *(in PerView u, in PerView v) => new(u.A * v.A, u.B * v.B, u.C * v.C, u.D * v.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PerView operator *(in PerView u, double factor) => new(u.A * factor, u.B * factor, u.C * factor, u.D * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PerView operator /(in PerView u, in PerView v) => new(u.A / v.A, u.B / v.B, u.C / v.C, u.D / v.D);
}
#endif
