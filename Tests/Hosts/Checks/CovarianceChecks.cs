using System;
using System.Linq;

namespace PluckerGen.Hosts
{
    /// <summary>Holds one struct's covariance batches and outputs to their promises.</summary>
    internal sealed class CovarianceChecks<TLine, T>
        where TLine : struct, ILine<TLine, T>
        where T : struct
    {
        private readonly Shape<TLine, T> shape;
        private readonly Inputs inputs;
        private readonly Digest digest = new();
        private readonly int entries;

        public CovarianceChecks(Shape<TLine, T> shape) =>
            (this.shape, inputs, entries) = (shape, new Inputs(shape.Dimension), 4 * shape.Dimension * shape.Dimension);

        public Digest Run()
        {
            KnownOutputs();
            Batch(count: shape.Dimension <= 7 ? 67 : 4);
            return digest;
        }

        private static void ExpectNear(double[] expected, double[] actual, string what) =>
            Expect.That(actual.Minus(expected).Length() <= 4096 * Scalar.Epsilon<T>() * expected.Length(), what);

        private void KnownOutputs()
        {
            var known = KnownAnswer.Around(inputs.Integers(), weight: 4);
            var covariance = new T[entries];
            TLine line = shape.Create(Scalar.Narrow<T>(known.Input)).Corrected(Scalar.Narrow<T>(known.Covariance), covariance, out T distance);

            known.CheckMostLikely<T>(Scalar.Widen(shape.Read(line)));
            ExpectNear(known.CorrectedCovariance, Scalar.Widen(covariance), "the corrected covariance");
            ExpectNear(new[] { known.SquaredDistance }, new[] { Scalar.Widen(distance) }, "the squared distance");
        }

        // Nearly valid lines take the fast path, and random ones often do not. The first two are to be left alone.
        private void Batch(int count)
        {
            T[][] lines = Enumerable.Range(0, count).Select(index => Scalar.Narrow<T>(index % 3 == 0 ? inputs.Ordinary() : inputs.NearlyValid())).ToArray();
            T[][] matrices = Enumerable.Range(0, count).Select(index => Scalar.Narrow<T>(index % 2 == 0 ? inputs.Covariance() : inputs.SingularCovariance())).ToArray();
            lines[0][1] = Scalar.Narrow<T>(double.NaN);
            matrices[1][0] = Scalar.Narrow<T>(-1);

            TLine[] batch = Array.ConvertAll(lines, line => shape.Create(line));
            T[] covariances = matrices.SelectMany(matrix => matrix).ToArray(), distances = new T[count];
            Expect.That(shape.CorrectWithCovariances(batch, covariances, covariances, distances) == 2, "a batch counts the lines that it leaves");

            for (int index = 0; index < count; index++)
            {
                T[] result = shape.Read(batch[index]), covariance = covariances.AsSpan(index * entries, entries).ToArray();
                if (index < 2)
                {
                    Expect.That(Scalar.SameBits(result, lines[index]) && Scalar.SameBits(covariance, matrices[index]), "a refused line stays as it is");
                    Expect.That(double.IsNaN(Scalar.Widen(distances[index])), "a refused line has no distance");
                    continue;
                }

                var singleCovariance = new T[entries];
                TLine single = shape.Create(lines[index]).Corrected(matrices[index], singleCovariance, out T distance);
                Expect.That(batch[index].IsValid() && single.IsValid(), "a covariance gives a valid line");
                Agree(shape.Read(single), result);
                Agree(singleCovariance, covariance);
                Agree(new[] { distance }, new[] { distances[index] });
            }
        }

        private void Agree(T[] single, T[] batch)
        {
            ExpectNear(Scalar.Widen(single), Scalar.Widen(batch), "single and batch calls are near under a covariance");
            Expect.That(!Host.KeepsBits<T>() || Scalar.SameBits(single, batch), "single and batch calls agree under a covariance");
            digest.Add(batch);
        }
    }
}
