using System;
using System.Linq;

namespace PluckerGen.Hosts
{
    /// <summary>
    /// Holds any float result to the promised bounds, which matters most where its bits are not those of .NET 10.
    /// A double result has the same bits in every host, and the numeric tests judge those.
    /// </summary>
    internal static class Promises
    {
        public static void Check<T>(T[] input, double weight, CorrectionMethod method, T[] result, string what) where T : struct
        {
            if (typeof(T) != typeof(float))
            {
                return;
            }

            double[] line = Scalar.Widen(input), corrected = Scalar.Widen(result);
            if (!line.All(Scalar.IsFinite))
            {
                Expect.That(Scalar.SameBits(input, result), $"{what} is not finite, and stays as it is");
                return;
            }

            double[] x = corrected.Take(line.Length / 2).ToArray(), y = corrected.Skip(x.Length).ToArray();
            Expect.That(Math.Abs(x.Dot(y)) <= 256 * Scalar.Epsilon<T>() * x.Length() * y.Length(), $"{what} is valid at weight {weight}");
            if (weight is > 0 and < double.PositiveInfinity)
            {
                KnownAnswer.ForFloat(line, weight)?.Check<T>(corrected, method, $"{what} at weight {weight}");
            }
        }
    }
}
