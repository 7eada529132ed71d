using System.Linq;

namespace PluckerGen.Hosts
{
    /// <summary>Random lines, made with integers and exactly rounded operations so that every host gets the same ones.</summary>
    internal sealed class Inputs
    {
        private readonly int dimension;
        private ulong state = 1;

        public Inputs(int dimension) => this.dimension = dimension;

        /// <summary>Small whole numbers, none of them zero.</summary>
        public double[] Integers() => Enumerable.Range(0, dimension).Select(_ => (1.0 + Next(9)) * (2 * Next(2) - 1)).ToArray();

        /// <summary>Ordinary lines with hard ones among them, so that those fall in every lane.</summary>
        public T[][] Table<T>(int count) => Enumerable.Range(0, count).Select(_ => Scalar.Narrow<T>(Line<T>())).ToArray();

        /// <summary>Row-major, with entries off the diagonal, and positive definite since its diagonal dominates.</summary>
        public double[] Covariance()
        {
            int size = 2 * dimension;
            double[] matrix = new double[size * size];
            for (int row = 0; row < size; row++)
            {
                for (int column = 0; column <= row; column++)
                {
                    matrix[row * size + column] = matrix[column * size + row] = row == column ? size + Next(size) : Fraction();
                }
            }

            return matrix;
        }

        private double[] Line<T>()
        {
            double[] a = Half(), b = Half(), zero = new double[dimension];
            return Next(32) switch
            {
                0 => a.Then(zero),
                1 => zero.Then(b),
                2 => zero.Then(zero),
                3 => a.Then(a),
                4 => a.Then(a.Times(-1)),
                5 => a.Then(a.Times(3)),
                6 => a.Then(a.Plus(b.Times(64 * Scalar.Epsilon<T>()))),
                7 => a.Then(b).Times(Scalar.Huge<T>()),
                8 => a.Then(b).Times(1 / Scalar.Huge<T>()),
                9 => a.Times(Scalar.Huge<T>()).Then(b.Times(1 / Scalar.Huge<T>())),
                10 => Spoil(a.Then(b), double.NaN),
                11 => Spoil(a.Then(b), double.NegativeInfinity),
                _ => a.Then(b.Times(Scalar.PowerOfTwo(Next(17) - 8))),
            };
        }

        private double[] Spoil(double[] line, double value)
        {
            line[Next(line.Length)] = value;
            return line;
        }

        private double[] Half() => Enumerable.Range(0, dimension).Select(_ => Fraction()).ToArray();

        private double Fraction() => (long)(Step() >> 11) * Scalar.PowerOfTwo(-52) - 1;

        private int Next(int limit) => (int)(Step() >> 33) % limit;

        // Knuth's linear congruential generator.
        private ulong Step() => state = unchecked(state * 6364136223846793005 + 1442695040888963407);
    }
}
