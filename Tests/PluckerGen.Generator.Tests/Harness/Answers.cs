namespace PluckerGen.Generator.Tests.Harness;

/// <summary>Textbook answers in double, for well-conditioned lines. They share nothing with the product's formulas.</summary>
internal static class Answers
{
    /// <summary>The formula as Cardoso, Miraldo and Araujo published it, on (a, √w·b).</summary>
    public static double[] Nearest(double[] line, double weight)
    {
        double root = Math.Sqrt(weight);
        double[] a = Direction(line), b = [.. Moment(line).Select(value => root * value)];
        double p = Dot(a, b), q = Dot(a, a) + Dot(b, b);
        double alpha = 2 * p / (q + Math.Sqrt(q * q - 4 * p * p));
        return
        [
            .. a.Zip(b, (ai, bi) => (ai - alpha * bi) / (1 - alpha * alpha)),
            .. a.Zip(b, (ai, bi) => (bi - alpha * ai) / (1 - alpha * alpha) / root),
        ];
    }

    /// <summary>With a certain moment the constraint is linear, and the answer is a weighted projection.</summary>
    public static double[] MostLikely(double[] line, double[] directionVariances)
    {
        double[] a = Direction(line), b = Moment(line), move = [.. b.Zip(directionVariances, (bi, variance) => bi * variance)];
        double step = Dot(a, b) / Dot(move, b);
        return [.. a.Zip(move, (ai, along) => ai - step * along), .. b];
    }

    public static double[] WithUnitDirection(double[] line)
    {
        double length = Length(Direction(line));
        return [.. line.Select(value => value / length)];
    }

    public static double Residual(double[] line) => Dot(Direction(line), Moment(line));

    public static double Length(double[] vector) => Math.Sqrt(Dot(vector, vector));

    /// <summary>A clearly invalid line, exact in float, with |a + b| and |a − b| within a factor of three for any weight.</summary>
    public static double[] RandomLine(Random random, int dimension)
    {
        while (true)
        {
            double[] line = [.. Enumerable.Range(0, 2 * dimension).Select(_ => (double)(2 * random.NextSingle() - 1))];
            double a = Length(Direction(line)), b = Length(Moment(line));
            if (Math.Abs(Residual(line)) / (a * b) is > 0.01 and < 0.8 && a / b is > 0.25 and < 4)
            {
                return line;
            }
        }
    }

    private static double[] Direction(double[] line) => line[..(line.Length / 2)];

    private static double[] Moment(double[] line) => line[(line.Length / 2)..];

    private static double Dot(double[] u, double[] v) => u.Zip(v, (ui, vi) => ui * vi).Sum();
}
