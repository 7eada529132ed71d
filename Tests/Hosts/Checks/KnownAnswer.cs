using System;
using System.Linq;

namespace PluckerGen.Hosts
{
    /// <summary>An input whose exact correction is known without running any of PluckerGen.</summary>
    internal sealed class KnownAnswer
    {
        private readonly double[] a, b, x, y;

        private KnownAnswer(double[] a, double[] b, double[] x, double[] y, double weight) => (this.a, this.b, this.x, this.y, Weight) = (a, b, x, y, weight);

        public double Weight { get; }

        public double[] Input => a.Then(b);

        /// <summary>diag(I, I / weight), under which the most likely line is the weighted one.</summary>
        public double[] Covariance => (
            from row in Enumerable.Range(0, 2 * a.Length)
            from column in Enumerable.Range(0, 2 * a.Length)
            select row != column ? 0 : row < a.Length ? 1 : 1 / Weight).ToArray();

        /// <summary>C − C·g·gᵀ·C / (gᵀ·C·g), for that covariance and g = (y, x).</summary>
        public double[] CorrectedCovariance
        {
            get
            {
                double[] spread = y.Then(x.Times(1 / Weight));
                return Covariance.Minus(spread.SelectMany(entry => spread.Times(entry / spread.Dot(y.Then(x)))).ToArray());
            }
        }

        public double SquaredDistance => a.Minus(x).Dot(a.Minus(x)) + Weight * b.Minus(y).Dot(b.Minus(y));

        /// <summary>The check value for (1, 2, 3), (4, 5, 6), padded with zeros.</summary>
        public static KnownAnswer CheckValue(int dimension)
        {
            return new KnownAnswer(
                Pad(1, 2, 3),
                Pad(4, 5, 6),
                Pad(-0.775281963340463, -0.066599460248387, 0.642083042843689),
                Pad(4.318694478800842, 5.027376981892918, 5.736059484984993),
                weight: 1);

            double[] Pad(params double[] half) => half.Then(new double[dimension - half.Length]);
        }

        /// <summary>For x·y = 0 and α² &lt; w, Lagrange's condition makes (x, y) the correction of (x + αy, y + αx/w).</summary>
        public static KnownAnswer Around(double[] x, double weight)
        {
            const double Alpha = 0.25;
            double[] y = x.Select((_, index) => index % 2 == 1 ? -3 * x[index - 1] : index + 1 < x.Length ? 3 * x[index + 1] : 0).ToArray();
            return new KnownAnswer(x.Plus(y.Times(Alpha)), y.Plus(x.Times(Alpha / weight)), x, y, weight);
        }

        /// <summary>The paper's closed form in double, which is exact enough to judge float. Null for a tie or a line that is not finite.</summary>
        public static KnownAnswer? ForFloat(double[] line, double weight)
        {
            double[] a = line.Take(line.Length / 2).ToArray(), b = line.Skip(a.Length).ToArray(), weighted = b.Times(Math.Sqrt(weight));
            double product = a.Plus(weighted).Length() * a.Minus(weighted).Length();
            if (!Scalar.IsFinite(product) || product == 0)
            {
                return null;
            }

            double alpha = 2 * a.Dot(weighted) / (a.Dot(a) + weighted.Dot(weighted) + product), scale = 1 / (1 - alpha * alpha);
            return new KnownAnswer(a, b, a.Minus(weighted.Times(alpha)).Times(scale), weighted.Minus(a.Times(alpha)).Times(scale / Math.Sqrt(weight)), weight);
        }

        /// <summary>Holds a result to the bound promised for its method.</summary>
        public void Check<T>(double[] result, CorrectionMethod method, string what)
        {
            double e = Scalar.Epsilon<T>() * (a.Length <= 16 ? 8 : 2 * Math.Sqrt(a.Length));
            double[] weighted = b.Times(Math.Sqrt(Weight));
            double sum = a.Plus(weighted).Length(), difference = a.Minus(weighted).Length();
            double kappa = Math.Max(sum, difference) / Math.Min(sum, difference);
            double[] error = Error(result), errorOfX = error.Take(a.Length).ToArray(), errorOfY = error.Skip(a.Length).ToArray();

            double bound = Weight == 1 ? e : 2 * e * kappa;
            Expect.That(
                method == CorrectionMethod.Lmpc
                    ? errorOfX.Length() <= bound * a.Length() && errorOfY.Length() <= bound * b.Length()
                    : errorOfX.Then(errorOfY.Times(Math.Sqrt(Weight))).Length() <= 4 * e * kappa * a.Then(weighted).Length(),
                "accuracy of " + what);
        }

        public void CheckMostLikely<T>(double[] result) =>
            Expect.That(Error(result).Length() <= 4096 * Scalar.Epsilon<T>() * x.Then(y).Length(), "accuracy under a covariance");

        private double[] Error(double[] result) => result.Minus(x.Then(y));
    }
}
