using System;
using System.Linq;
using System.Runtime.InteropServices;

namespace PluckerGen.Hosts
{
    /// <summary>Lets one check serve float and double. Numbers are held as double, which loses no bit of either.</summary>
    internal static class Scalar
    {
        public static double Epsilon<T>() => PowerOfTwo(typeof(T) == typeof(float) ? -23 : -52);

        /// <summary>Near the end of the range in which the accuracy is promised.</summary>
        public static double Huge<T>() => PowerOfTwo(typeof(T) == typeof(float) ? 95 : 950);

        public static double Subnormal<T>() => typeof(T) == typeof(float) ? float.Epsilon : double.Epsilon;

        public static double PowerOfTwo(int exponent) => BitConverter.Int64BitsToDouble((long)(exponent + 1023) << 52);

        public static T Narrow<T>(double value) => typeof(T) == typeof(float) ? (T)(object)(float)value : (T)(object)value;

        public static double Widen<T>(T value) where T : struct => value is float single ? single : (double)(object)value;

        public static T[] Narrow<T>(double[] values) => Array.ConvertAll(values, Narrow<T>);

        public static double[] Widen<T>(T[] values) where T : struct => Array.ConvertAll(values, Widen);

        public static bool IsFinite(double value) => !double.IsNaN(value) && !double.IsInfinity(value);

        public static bool SameBits<T>(T[] first, T[] second) where T : struct =>
            MemoryMarshal.AsBytes(first.AsSpan()).SequenceEqual(MemoryMarshal.AsBytes(second.AsSpan()));

        public static double[] Times(this double[] values, double factor) => values.Select(value => value * factor).ToArray();

        public static double[] Plus(this double[] first, double[] second) => first.Zip(second, (x, y) => x + y).ToArray();

        public static double[] Minus(this double[] first, double[] second) => first.Plus(second.Times(-1));

        public static double Dot(this double[] first, double[] second) => first.Zip(second, (x, y) => x * y).Sum();

        public static double[] Then(this double[] first, double[] second) => first.Concat(second).ToArray();

        public static double Length(this double[] values) => Math.Sqrt(values.Sum(value => value * value));
    }
}
