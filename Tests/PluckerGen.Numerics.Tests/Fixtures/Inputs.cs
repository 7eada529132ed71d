namespace PluckerGen.Numerics.Tests.Fixtures;

/// <summary>Seeded lines of the kinds that break the published formulas, all within the range that the bounds cover.</summary>
public sealed class Inputs(LineType type, int seed)
{
    private readonly Random random = new(seed);
    private readonly int n = type.Dimension;

    private int Digits => type.IsSingle ? 24 : 53;

    public double[] Ordinary() => Line(Half(), Half());

    /// <summary>Fewer lines of a longer kind, so that each test does about the same work.</summary>
    public IEnumerable<double[]> Hard(int coordinates = 2400)
    {
        Func<double[]>[] kinds =
        [
            Ordinary, NearlyTied, NearlyParallel, NearlyValid, NearlyConstant, SmallIntegers, FarApart, TiedButForOneTinyCoordinate,
            () => AtAnyScale(Ordinary()), () => AtAnyScale(NearlyTied()), () => AtAnyScale(NearlyParallel()), () => AtAnyScale(SmallIntegers()),
        ];
        return Enumerable.Range(0, Math.Max(1, coordinates / n / kinds.Length)).SelectMany(_ => kinds.Select(kind => kind()));
    }

    /// <summary>Hard and ordinary lines, with zero, subnormal and non-finite ones among them.</summary>
    public double[][] Mixed(int count)
    {
        double[][] hard = [.. Hard()];
        double tiny = type.IsSingle ? float.Epsilon : double.Epsilon;
        return [.. Enumerable.Range(0, count).Select(_ => random.Next(16) switch
        {
            0 => Line(Half(), new double[n]),
            1 => Line([.. Half().Select(value => 0 * value)], random.Next(2) == 0 ? Half() : new double[n]),
            2 => Spoiled(random.GetItems([double.NaN, double.PositiveInfinity, double.NegativeInfinity], 1)[0]),
            3 => type.Round(Ordinary().Select(value => 1000 * value * tiny)),
            < 8 => hard[random.Next(hard.Length)],
            _ => Ordinary(),
        })];
    }

    public double[] Spoiled(double value)
    {
        double[] line = Ordinary();
        line[random.Next(line.Length)] = value;
        return line;
    }

    public double[] NearlyTied()
    {
        double[] a = Half();
        return Line(a, Near(a, Sign()));
    }

    public double[] Half() => [.. Enumerable.Range(0, n).Select(_ => 2 * random.NextDouble() - 1)];

    public double[] Line(double[] a, double[] b) => type.Round([.. a, .. b]);

    public double[] NearlyParallel()
    {
        double[] a = Half();
        return Line(a, Near(a, Sign() * Math.Pow(2, 8 * random.NextDouble() - 4)));
    }

    private double[] NearlyValid() => type.Round(Near(ExactLine.Of(Ordinary()).WithDirectionKept().Rounded(), 1));

    private double[] NearlyConstant()
    {
        double[] tenths = [.. Enumerable.Repeat(0.1, n)];
        return Line(Near(tenths, 1), [.. Near(tenths, 3).Select((value, i) => i < n / 5 ? -value : value)]);
    }

    /// <summary>Axis-aligned, valid, parallel and tied lines, and equal singular values, all exactly.</summary>
    private double[] SmallIntegers() => [.. Enumerable.Range(0, 2 * n).Select(i => i % n < 3 ? random.Next(-2, 3) : 0.0)];

    public double[] FarApart() => Line(AtAnyScale(Half()), AtAnyScale(Half()));

    private double[] TiedButForOneTinyCoordinate()
    {
        double[] a = Half(), b = [.. a];
        (a[0], b[0]) = (Math.ScaleB(1, -random.Next(type.IsSingle ? 140 : 1060)), 0);
        return Line(a, b);
    }

    private double[] Near(double[] vector, double factor)
    {
        double size = Math.ScaleB(1, -random.Next(2, Digits + 3));
        return [.. vector.Select(value => factor * (value + size * (random.NextDouble() - 0.5)))];
    }

    private double[] AtAnyScale(double[] values)
    {
        int exponent = type.IsSingle ? random.Next(-88, 116) : random.Next(-948, 1012);
        return type.Round(values.Select(value => Math.ScaleB(value, exponent)));
    }

    private int Sign() => 2 * random.Next(2) - 1;
}
