using System.Numerics;
using PluckerGen.CompilerServices;
using PluckerGen.Covariance;

namespace PluckerGen.Numerics.Tests.Fixtures;

/// <summary>All that a correction under a covariance gives.</summary>
public sealed record Outcome(double[] Line, double[] Covariance, double SquaredDistance);

/// <summary>The covariance calls in either scalar, on numbers that tests hold in <c>double</c>.</summary>
public abstract class CovarianceCalls
{
    public abstract double Epsilon { get; }

    public static CovarianceCalls In(bool isSingle) => isSingle ? new Typed<float>() : new Typed<double>();

    public static double[] Diagonal(params double[] variances) =>
        [.. Enumerable.Range(0, variances.Length * variances.Length).Select(k => k % (variances.Length + 1) == 0 ? variances[k / variances.Length] : 0)];

    /// <summary>A 6×6 covariance with entries (i, j) and (j, i) set.</summary>
    public static double[] Linked(double[] covariance, int i, int j, double entry) =>
        [.. covariance.Select((old, k) => k == 6 * i + j || k == 6 * j + i ? entry : old)];

    public abstract double[] Round(double[] values);

    public abstract Outcome Correct(double[] line, double[] covariance);

    /// <summary>Null if the fast formula turns the line down.</summary>
    public abstract Outcome? Fast(double[] line, double[] covariance);

    public abstract Outcome General(double[] line, double[] covariance);

    public abstract (Outcome[] Outcomes, int Left) Batch(double[][] lines, double[][] covariances, int registerBits, bool inPlace);

    private sealed class Typed<T> : CovarianceCalls where T : unmanaged, IFloatingPointIeee754<T>
    {
        public override double Epsilon => double.CreateTruncating(T.BitIncrement(T.One) - T.One);

        public override double[] Round(double[] values) => Widen(Narrow(values));

        public override Outcome Correct(double[] line, double[] covariance)
        {
            T[] result = Narrow(line), corrected = new T[covariance.Length];
            return Of(result, corrected, double.CreateTruncating(Covariances.Correct<T>(result, Narrow(covariance), corrected)));
        }

        public override Outcome? Fast(double[] line, double[] covariance)
        {
            T[] result = Narrow(line), corrected = new T[covariance.Length];
            return FastCorrection.TryCorrect<T>(result.AsSpan(0, line.Length / 2), result.AsSpan(line.Length / 2), Narrow(covariance), corrected, out double distance)
                ? Of(result, corrected, distance)
                : null;
        }

        public override Outcome General(double[] line, double[] covariance)
        {
            T[] result = Narrow(line), corrected = new T[covariance.Length];
            Span<T> direction = result.AsSpan(0, line.Length / 2), moment = result.AsSpan(line.Length / 2);
            double[] space = new double[GeneralSolver.SpaceFor(line.Length)];
            Assert.False(CovarianceFactor.Find<T>(Narrow(covariance), line.Length, new double[covariance.Length], space, out CovarianceFactor factor).Exists);
            Assert.True(GeneralSolver.TryCorrect(direction, moment, factor.Columns, space, out double distance));
            ProjectedCovariance.Write<T>(direction, moment, hasMoved: distance > 0, Narrow(covariance), factor, corrected);
            return Of(result, corrected, distance);
        }

        public override (Outcome[] Outcomes, int Left) Batch(double[][] lines, double[][] covariances, int registerBits, bool inPlace)
        {
            int size = lines[0].Length;
            T[] results = Narrow(lines.SelectMany(line => line)), matrices = Narrow(covariances.SelectMany(matrix => matrix));
            T[] corrected = inPlace ? matrices : new T[matrices.Length], distances = new T[lines.Length];
            int left = CovarianceBatch.Correct<T>(results, size / 2, matrices, corrected, distances, registerBits);
            return ([.. results.Chunk(size).Zip(corrected.Chunk(size * size), Widen(distances)).Select(next => Of(next.First, next.Second, next.Third))], left);
        }

        private static Outcome Of(T[] line, T[] covariance, double squaredDistance) => new(Widen(line), Widen(covariance), squaredDistance);

        private static T[] Narrow(IEnumerable<double> values) => [.. values.Select(T.CreateTruncating)];

        private static double[] Widen(T[] values) => [.. values.Select(double.CreateTruncating)];
    }
}
