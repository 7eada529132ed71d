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

        public double[] Half() => Enumerable.Range(0, dimension).Select(_ => Fraction()).ToArray();

        public double[] Ordinary() => Half().Then(Half());

        public double[] NearlyValid()
        {
            double[] a = Half(), b = Half();
            return a.Then(b.Minus(a.Times(a.Dot(b) / a.Dot(a)))).Plus(Ordinary().Times(0.01));
        }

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

        /// <summary>Of rank 2n − 1, as for an estimate of fixed length, and so slightly indefinite once it is rounded.</summary>
        public double[] SingularCovariance()
        {
            double[] exact = Ordinary();
            double squaredLength = exact.Dot(exact);
            return exact.SelectMany((u, row) => exact.Select((v, column) => (row == column ? 1 : 0) - u * v / squaredLength)).ToArray();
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
                12 or 13 => a.Then(b.Times(AnyScale<T>())),
                14 or 15 => a.Times(AnyScale<T>()).Then(b.Times(AnyScale<T>())),
                16 => a.Then(a.Times(3).Plus(b.Times(Scalar.PowerOfTwo(-Next(24))))),
                _ => a.Then(b.Times(Scalar.PowerOfTwo(Next(17) - 8))),
            };
        }

        private double AnyScale<T>() => Scalar.PowerOfTwo((Next(181) - 90) * (typeof(T) == typeof(float) ? 1 : 10));

        private double[] Spoil(double[] line, double value)
        {
            line[Next(line.Length)] = value;
            return line;
        }

        private double Fraction() => (long)(Step() >> 11) * Scalar.PowerOfTwo(-52) - 1;

        private int Next(int limit) => (int)(Step() >> 33) % limit;

        // Knuth's linear congruential generator.
        private ulong Step() => state = unchecked(state * 6364136223846793005 + 1442695040888963407);
    }
}
