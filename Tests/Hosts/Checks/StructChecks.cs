using System;
using System.Linq;

namespace PluckerGen.Hosts
{
    /// <summary>Holds the generated methods of one struct to their promises.</summary>
    internal sealed class StructChecks<TLine, T>
        where TLine : struct, ILine<TLine, T>
        where T : struct
    {
        // A prime, so that every vector width leaves a tail.
        private const int TableSize = 509;

        // More than CorrectParallel gives to one thread.
        private const int ParallelCoordinates = 300_000;

        private readonly Shape<TLine, T> shape;
        private readonly Inputs inputs;
        private readonly Digest digest = new();

        public StructChecks(Shape<TLine, T> shape) => (this.shape, inputs) = (shape, new Inputs(shape.Dimension));

        public Digest Run()
        {
            KnownAnswers();
            SpecialCases();
            ValidityInAScene();

            TLine[] table = Array.ConvertAll(inputs.Table<T>(TableSize), coordinates => shape.Create(coordinates));
            Array.ForEach(table, Measures);
            SingleBatchAndParallel(table);
            Weights(table);
            return digest;
        }

        private void KnownAnswers()
        {
            KnownAnswer plain = KnownAnswer.Around(inputs.Integers(), weight: 1), weighted = KnownAnswer.Around(inputs.Integers(), weight: 4);
            foreach (double scale in new[] { 1, Scalar.Huge<T>(), 1 / Scalar.Huge<T>() })
            {
                plain.Check<T>(Result(Line(plain.Input.Times(scale)).Corrected()).Times(1 / scale), shape.Method, $"Corrected() at scale {scale}");
            }

            if (shape.Dimension >= 3)
            {
                var checkValue = KnownAnswer.CheckValue(shape.Dimension);
                checkValue.Check<T>(Result(Line(checkValue.Input).Corrected()), shape.Method, "the check value");
            }

            weighted.Check<T>(Result(Line(weighted.Input).Corrected(Scalar.Narrow<T>(weighted.Weight))), shape.Method, "a weight");
            weighted.CheckMostLikely<T>(Result(Line(weighted.Input).Corrected(Scalar.Narrow<T>(weighted.Covariance))));

            TLine likely = Line(plain.Input).Corrected(Scalar.Narrow<T>(inputs.Covariance()));
            Expect.That(likely.IsValid() && !Line(plain.Input).IsValid(), "a full covariance makes an invalid line valid");
            digest.Add(shape.Read(likely));
        }

        private void SpecialCases()
        {
            double[] a = inputs.Integers(), b = inputs.Integers(), zero = new double[shape.Dimension];
            Expect.That(Corrected(a, a).SequenceEqual(a.Then(zero)) && Corrected(a, a.Times(-1)).SequenceEqual(a.Then(zero)), "a tie gives (a, 0)");
            Expect.That(Corrected(a, zero).SequenceEqual(a.Then(zero)) && Corrected(zero, b).SequenceEqual(zero.Then(b)), "a zero half stays");
            Expect.That(Corrected(a, a.Times(3)).Take(a.Length).SequenceEqual(zero), "parallel halves give a zero half");
            Expect.That(Corrected(a.Times(Scalar.Subnormal<T>()), b.Times(Scalar.Subnormal<T>())).All(Scalar.IsFinite), "subnormals give a finite line");

            double[] Corrected(double[] direction, double[] moment) => Result(Line(direction.Then(moment)).Corrected());
        }

        // The moment is only rounding, and lies along the direction.
        private void ValidityInAScene()
        {
            double[] direction = inputs.Integers();
            T tolerance = Scalar.Narrow<T>(1e-4);
            foreach (double scale in new[] { 1, Scalar.Huge<T>(), 1e8 / Scalar.Huge<T>() })
            {
                TLine line = Line(direction.Then(direction.Times(1e-6)).Times(scale));
                Expect.That(line.IsValid(tolerance, Scalar.Narrow<T>(1)), "a line through the origin is valid in a large scene");
                Expect.That(!line.IsValid(tolerance, Scalar.Narrow<T>(1e-3)) && !line.IsValid(tolerance, default), "it is not in a small one");
            }
        }

        private void Measures(TLine line)
        {
            TLine corrected = line.Corrected();
            bool isFinite = Scalar.Widen(shape.Read(line)).All(Scalar.IsFinite);
            Expect.That(corrected.IsValid() == isFinite, "a corrected line is valid if it is finite");
            Expect.That(isFinite || Same(line, corrected), "a line that is not finite comes back bit for bit");
            digest.Add(shape.Read(corrected));
            digest.Add(shape.Read(corrected.WithUnitDirection()));

            // Processors differ in the sign of a NaN that they make.
            double residual = Scalar.Widen(line.KleinResidual());
            digest.Add(double.IsNaN(residual) ? 0 : residual);
        }

        private void SingleBatchAndParallel(TLine[] table)
        {
            TLine[] batch = table.ToArray();
            shape.Correct(batch);
            Compare(table, weight: 1, Array.ConvertAll(table, line => line.Corrected()), batch);

            TLine[] parallel = Enumerable.Range(0, ParallelCoordinates / (2 * shape.Dimension)).Select(index => table[index % TableSize]).ToArray();
            shape.CorrectParallel(parallel);
            Expect.That(parallel.Select((line, index) => Same(line, batch[index % TableSize])).All(same => same), "batch and parallel calls agree");
        }

        private void Weights(TLine[] table)
        {
            foreach (T weight in Scalar.Narrow<T>(new[] { 0, 0.3, 1000, double.PositiveInfinity }))
            {
                var batch = new TLine[table.Length];
                shape.CorrectWeighted(table, batch, weight);
                Compare(table, Scalar.Widen(weight), Array.ConvertAll(table, line => line.Corrected(weight)), batch);
                Array.ForEach(batch, line => digest.Add(shape.Read(line)));
            }
        }

        private void Compare(TLine[] table, double weight, TLine[] single, TLine[] batch)
        {
            Expect.That(!Host.KeepsBits<T>() || single.Zip(batch, Same).All(same => same), $"single and batch calls agree at weight {weight}");
            for (int index = 0; index < table.Length; index++)
            {
                Promises.Check(shape.Read(table[index]), weight, shape.Method, shape.Read(single[index]), $"{typeof(TLine).Name} {index} alone");
                if (!Same(single[index], batch[index]))
                {
                    Promises.Check(shape.Read(table[index]), weight, shape.Method, shape.Read(batch[index]), $"{typeof(TLine).Name} {index} in a batch");
                }
            }
        }

        private TLine Line(double[] coordinates) => shape.Create(Scalar.Narrow<T>(coordinates));

        private double[] Result(TLine line)
        {
            digest.Add(shape.Read(line));
            return Scalar.Widen(shape.Read(line));
        }

        private bool Same(TLine first, TLine second) => Scalar.SameBits(shape.Read(first), shape.Read(second));
    }
}
