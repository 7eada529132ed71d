using MathNet.Numerics.LinearAlgebra;

namespace PluckerGen.Numerics.Tests.Oracle;

/// <summary>
/// Searches for the valid line L + G·z with the shortest z, without eigenvalues or multipliers: along any direction
/// the constraint is a quadratic, and a random walk over directions keeps the nearest root.
/// </summary>
public static class BruteForce
{
    public static double ShortestMove(double[] line, Matrix<double> factor, Random random)
    {
        double best = double.PositiveInfinity;
        for (int start = 0; start < 12; start++)
        {
            Vector<double> Draw() => Vector<double>.Build.Dense(factor.ColumnCount, _ => random.NextDouble() - 0.5);
            Vector<double> direction = Draw();
            double length = double.PositiveInfinity;
            for (double step = 4; step > 1e-5; step *= 0.98)
            {
                Vector<double> tried = (direction + step * Draw()).Normalize(2);
                double distance = NearestRoot(line, (factor * tried).ToArray());
                (direction, length) = distance < length ? (tried, distance) : (direction, length);
            }

            best = Math.Min(best, length);
        }

        return best;
    }

    private static double NearestRoot(double[] line, double[] move)
    {
        double c = Klein(line, line) / 2, b = Klein(line, move), a = Klein(move, move) / 2, discriminant = b * b - 4 * a * c;
        return discriminant < 0 ? double.PositiveInfinity : Math.Abs(2 * c) / (Math.Abs(b) + Math.Sqrt(discriminant));
    }

    private static double Klein(double[] u, double[] v) => u.Select((value, i) => value * v[(i + u.Length / 2) % u.Length]).Sum();
}
