using System;
using System.Linq;

namespace PluckerGen.Hosts
{
    internal delegate void CorrectTable<T>(Span<T> coordinates, int dimension, T momentWeight);

    /// <summary>Checks PluckerCorrection, whose dimension is known only at run time.</summary>
    internal static class RunTimeChecks
    {
        private const int TableSize = 101;

        public static Digest Run<T>(CorrectTable<T> interleaved, CorrectTable<T> planar) where T : struct
        {
            var digest = new Digest();
            foreach (int dimension in new[] { 2, 3, 4, 7, 40 })
            {
                Check(dimension, weight: 1, interleaved, planar, digest);
                Check(dimension, weight: 4, interleaved, planar, digest);
            }

            return digest;
        }

        private static void Check<T>(int dimension, double weight, CorrectTable<T> interleaved, CorrectTable<T> planar, Digest digest) where T : struct
        {
            var inputs = new Inputs(dimension);
            var known = KnownAnswer.Around(inputs.Integers(), weight);
            T[] rows = inputs.Table<T>(TableSize - 1).Prepend(Scalar.Narrow<T>(known.Input)).SelectMany(line => line).ToArray();
            T[] planes = Transpose(rows, TableSize);

            interleaved(rows, dimension, Scalar.Narrow<T>(weight));
            planar(planes, dimension, Scalar.Narrow<T>(weight));

            known.Check<T>(Scalar.Widen(rows.Take(2 * dimension).ToArray()), CorrectionMethod.Lmpc, $"CorrectInterleaved at n = {dimension}");
            Expect.That(Scalar.SameBits(Transpose(rows, TableSize), planes), $"both layouts agree at n = {dimension}");
            digest.Add(rows);
        }

        private static T[] Transpose<T>(T[] matrix, int rows) => matrix.Select((_, index) => matrix[index % rows * (matrix.Length / rows) + index / rows]).ToArray();
    }
}
