using System;
using System.Linq;
using static PluckerGen.PluckerCorrection;

namespace PluckerGen.Hosts
{
    internal delegate void CorrectHalves<T>(Span<T> direction, Span<T> moment, T momentWeight);

    internal delegate void CorrectTable<T>(Span<T> coordinates, int dimension, T momentWeight);

    internal delegate void CorrectTwoTables<T>(Span<T> directions, Span<T> moments, int dimension, T momentWeight);

    internal delegate void CorrectTensor<T>(Span<T> tensor, ReadOnlySpan<int> shape, int axis, T momentWeight);

    internal delegate int CorrectLikely<T>(Span<T> coordinates, int dimension, ReadOnlySpan<T> covariances);

    internal static class RunTimeChecks
    {
        public static RunTimeChecks<float> Floats => new(Correct, CorrectInterleaved, CorrectPlanar, CorrectSplit, CorrectAlongAxis, CorrectWithCovariances);

        public static RunTimeChecks<double> Doubles => new(Correct, CorrectInterleaved, CorrectPlanar, CorrectSplit, CorrectAlongAxis, CorrectWithCovariances);
    }

    /// <summary>Checks PluckerCorrection, whose dimension is known only at run time.</summary>
    internal sealed class RunTimeChecks<T> where T : struct
    {
        private readonly CorrectHalves<T> single;
        private readonly CorrectTable<T> interleaved, planar;
        private readonly CorrectTwoTables<T> split;
        private readonly CorrectTensor<T> alongAxis;
        private readonly CorrectLikely<T> likely;
        private readonly Digest digest = new();

        public RunTimeChecks(
            CorrectHalves<T> single, CorrectTable<T> interleaved, CorrectTable<T> planar, CorrectTwoTables<T> split, CorrectTensor<T> alongAxis, CorrectLikely<T> likely) =>
            (this.single, this.interleaved, this.planar, this.split, this.alongAxis, this.likely) = (single, interleaved, planar, split, alongAxis, likely);

        public Digest Run()
        {
            foreach (int dimension in new[] { 2, 3, 4, 7, 16, 40, 1031 })
            {
                Check(dimension, weight: 1);
                Check(dimension, weight: 4);
            }

            CheckCovariances(dimension: 3);
            CheckCovariances(dimension: 5);
            return digest;
        }

        private static T[] Transpose(T[] matrix, int rows) => matrix.Select((_, index) => matrix[index % rows * (matrix.Length / rows) + index / rows]).ToArray();

        private static T[] TransposeEachHalf(T[] matrices, int rows) =>
            Transpose(matrices.Take(matrices.Length / 2).ToArray(), rows).Concat(Transpose(matrices.Skip(matrices.Length / 2).ToArray(), rows)).ToArray();

        private void CheckCovariances(int dimension)
        {
            var inputs = new Inputs(dimension);
            KnownAnswer[] answers = Enumerable.Range(1, 19).Select(weight => KnownAnswer.Around(inputs.Integers(), weight)).ToArray();
            T[] rows = Scalar.Narrow<T>(answers.SelectMany(known => known.Input).ToArray());
            Expect.That(likely(rows, dimension, Scalar.Narrow<T>(answers.SelectMany(known => known.Covariance).ToArray())) == 0, "no good line is left out");
            for (int index = 0; index < answers.Length; index++)
            {
                answers[index].CheckMostLikely<T>(Scalar.Widen(rows.AsSpan(2 * dimension * index, 2 * dimension).ToArray()));
            }

            digest.Add(rows);
        }

        private void Check(int dimension, double weight)
        {
            int size = 2 * dimension, count = dimension > 100 ? 10 : 102;
            T momentWeight = Scalar.Narrow<T>(weight);
            var inputs = new Inputs(dimension);
            var known = KnownAnswer.Around(inputs.Integers(), weight);
            T[][] lines = inputs.Table<T>(count - 1).Prepend(Scalar.Narrow<T>(known.Input)).ToArray();
            T[] input = lines.SelectMany(line => line).ToArray();

            T[] rows = input.ToArray();
            interleaved(rows, dimension, momentWeight);
            known.Check<T>(Scalar.Widen(rows.Take(size).ToArray()), CorrectionMethod.Lmpc, $"CorrectInterleaved at n = {dimension}");
            KeepsPromises(rows, "CorrectInterleaved");
            digest.Add(rows);

            T[] singles = input.ToArray();
            for (int start = 0; start < singles.Length; start += size)
            {
                single(singles.AsSpan(start, dimension), singles.AsSpan(start + dimension, dimension), momentWeight);
            }

            Agrees(singles, "Correct");

            T[] planes = Transpose(input, count);
            planar(planes, dimension, momentWeight);
            Agrees(Transpose(planes, size), "CorrectPlanar");

            T[] directions = lines.SelectMany(line => line.Take(dimension)).ToArray(), moments = lines.SelectMany(line => line.Skip(dimension)).ToArray();
            split(directions, moments, dimension, momentWeight);
            Agrees(input.Select((_, index) => (index % size < dimension ? directions : moments)[index / size * dimension + index % dimension]).ToArray(), "CorrectSplit");

            T[] tensor = TransposeEachHalf(input, count / 2);
            alongAxis(tensor, new[] { 2, size, count / 2 }, -2, momentWeight);
            Agrees(TransposeEachHalf(tensor, size), "CorrectAlongAxis");

            void Agrees(T[] results, string call)
            {
                if (!Scalar.SameBits(results, rows))
                {
                    Expect.That(!Host.KeepsBits<T>(), $"{call} agrees with CorrectInterleaved at n = {dimension}");
                    KeepsPromises(results, call);
                }
            }

            void KeepsPromises(T[] results, string call)
            {
                for (int index = 0; index < count; index++)
                {
                    Promises.Check(lines[index], weight, CorrectionMethod.Lmpc, results.AsSpan(index * size, size).ToArray(), $"line {index} of {call} at n = {dimension}");
                }
            }
        }
    }
}
