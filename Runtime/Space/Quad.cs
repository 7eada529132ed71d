#if NET
global using Quad = System.Runtime.Intrinsics.Vector256<double>;
#endif
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace PluckerGen.Space;

/// <summary>A <c>Quad</c> is one number for each of four observations. It is four on all hardware, so that sums keep one order.</summary>
internal static partial class Quads
{
    public const int Count = 4;

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Of(double first, double second, double third, double fourth) => Vector256.Create(first, second, third, fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad All(double value) => Vector256.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Abs(Quad value) => Vector256.Abs(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Sqrt(Quad value) => Vector256.Sqrt(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Quad value)
    {
        Vector128<double> halves = value.GetLower() + value.GetUpper();
        return halves.ToScalar() + halves.GetElement(1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double At(in Quad value, int lane) => References.Add(ref References.As<Quad, double>(in value), lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Floor(Quad value) => Vector256.Floor(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Narrow(Quad value) =>
        Avx.IsSupported ? Avx.ConvertToVector128Single(value) : Vector128.Narrow(value.GetLower(), value.GetUpper());

    /// <summary>Rounds the four numbers, and writes them side by side. The caller has checked that there is room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(Quad value, ref T first) where T : unmanaged
    {
        if (typeof(T) == typeof(double))
        {
            value.StoreUnsafe(ref Unsafe.As<T, double>(ref first));
        }
        else
        {
            Narrow(value).StoreUnsafe(ref Unsafe.As<T, float>(ref first));
        }
    }
#else
    public static Quad Of(double first, double second, double third, double fourth) => new(first, second, third, fourth);

    public static Quad All(double value) => new(value, value, value, value);

    public static Quad Abs(in Quad value) => new(Math.Abs(value.A), Math.Abs(value.B), Math.Abs(value.C), Math.Abs(value.D));

    public static Quad Sqrt(in Quad value) => new(Math.Sqrt(value.A), Math.Sqrt(value.B), Math.Sqrt(value.C), Math.Sqrt(value.D));

    public static double Sum(in Quad value) => value.A + value.C + (value.B + value.D);

    public static double At(in Quad value, int lane) => lane switch { 0 => value.A, 1 => value.B, 2 => value.C, _ => value.D };

    public static Quad Floor(in Quad value) => new(Math.Floor(value.A), Math.Floor(value.B), Math.Floor(value.C), Math.Floor(value.D));

    public static void Store<T>(in Quad value, ref T first) where T : unmanaged
    {
        first = Real.Round<T>(value.A);
        References.Add(ref first, 1) = Real.Round<T>(value.B);
        References.Add(ref first, 2) = Real.Round<T>(value.C);
        References.Add(ref first, 3) = Real.Round<T>(value.D);
    }
#endif
}

#if !NET
/// <summary>Stands in for <c>Vector256&lt;double&gt;</c> on targets without it.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Quad(double a, double b, double c, double d)
{
    public readonly double A = a, B = b, C = c, D = d;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad operator +(in Quad u, in Quad v) => new(u.A + v.A, u.B + v.B, u.C + v.C, u.D + v.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad operator -(in Quad u, in Quad v) => new(u.A - v.A, u.B - v.B, u.C - v.C, u.D - v.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad operator *(in Quad u, in Quad v) => new(u.A * v.A, u.B * v.B, u.C * v.C, u.D * v.D);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad operator *(in Quad u, double factor) => new(u.A * factor, u.B * factor, u.C * factor, u.D * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad operator /(in Quad u, in Quad v) => new(u.A / v.A, u.B / v.B, u.C / v.C, u.D / v.D);
}
#endif
