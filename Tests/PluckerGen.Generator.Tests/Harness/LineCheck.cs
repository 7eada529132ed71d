using System.Numerics;

namespace PluckerGen.Generator.Tests.Harness;

internal interface ILineCheck
{
    void Run(string[] leftOut, bool mayAllocate);
}

/// <summary>Runs every generated method of one struct against <see cref="Answers"/>.</summary>
internal sealed class LineCheck<TLine, T> : ILineCheck
    where TLine : struct
    where T : IFloatingPointIeee754<T>
{
    private const double Weight = 4;
    private const string CovarianceOverload = "Corrected(ReadOnlySpan)";
    private const string CovarianceOutputs = "Corrected(ReadOnlySpan, Span, out T)";
    private const string CovarianceBatch = "CorrectWithCovariances(Span, ReadOnlySpan)";
    private const string CovarianceBatchOutputs = "CorrectWithCovariances(Span, ReadOnlySpan, Span, Span)";
    private static readonly string[] UnderCovariance = [CovarianceOverload, CovarianceOutputs, CovarianceBatch, CovarianceBatchOutputs];
    private static readonly string[] Promised =
    [
        .. UnderCovariance, "Corrected()", "Corrected(T)", "WithUnitDirection()", "KleinResidual()", "IsValid()", "IsValid(T)", "IsValid(T, T)",
        "Correct(Span)", "Correct(Span, T)", "Correct(ReadOnlySpan, Span)", "Correct(ReadOnlySpan, Span, T)", "CorrectParallel(Memory)",
        "CorrectParallel(Memory, T)", "CorrectParallel(Memory, ParallelOptions)", "CorrectParallel(Memory, T, ParallelOptions)",
    ];

    private static readonly double Epsilon = double.CreateTruncating(T.BitIncrement(T.One) - T.One);

    private readonly GeneratedMethods<TLine, T> methods = new();
    private readonly LineMemory<TLine, T> memory;
    private readonly int dimension;
    private readonly double[][] inputs;
    private readonly TLine[] lines;

    public LineCheck(Slot[] coordinates)
    {
        memory = new LineMemory<TLine, T>(coordinates);
        dimension = coordinates.Length / 2;

        // Enough lines to fill a gathered block and start another. Two of them leave the fast path.
        var random = new Random(dimension);
        inputs = [.. Enumerable.Range(0, 5 + 384 / dimension).Select(_ => Answers.RandomLine(random, dimension))];
        inputs[1] = [.. inputs[1].Select(value => Math.ScaleB(value, 70))];
        inputs[2][^1] = double.NaN;
        lines = [.. inputs.Select(memory.Create)];
    }

    /// <summary>The promised 4e·κ of the least accurate method for κ = 3, and e more for the reference's own rounding.</summary>
    private double Tolerance => 13 * Math.Max(8, 2 * Math.Sqrt(dimension)) * Epsilon;

    public void Run(string[] leftOut, bool mayAllocate)
    {
        IEnumerable<string> expected = Promised.Where(signature => !leftOut.Any(start => signature.StartsWith(start, StringComparison.Ordinal)));
        Assert.Equal(expected.Except(dimension > 64 ? UnderCovariance : []).Order(), methods.Signatures.Order());

        CheckCorrections(mayAllocate);
        if (dimension <= 64)
        {
            CheckCovariances();
        }

        CheckMeasures();
    }

    private void CheckCorrections(bool mayAllocate)
    {
        Dictionary<bool, TLine[]> firstResults = [];
        foreach ((string signature, bool isWeighted, Action<TLine[], TLine[]> run) in methods.Corrections(T.CreateTruncating(Weight)))
        {
            TLine[] source = [.. lines], results = [.. lines];
            run(source, results);
            AssertSame(lines, source, $"{signature} changed its source");
            if (firstResults.TryAdd(isWeighted, results))
            {
                CheckNearest(signature, results, isWeighted ? Weight : 1);
            }
            else
            {
                AssertSame(firstResults[isWeighted], results, $"{signature} differs from the other calls");
            }

            if (!mayAllocate && !signature.StartsWith("CorrectParallel", StringComparison.Ordinal))
            {
                TLine[] scratch = [.. lines];
                Assert.True(AllocatesNothing(() => run(source, scratch)), $"{typeof(TLine)}.{signature} allocates");
            }
        }
    }

    private void CheckNearest(string signature, TLine[] results, double weight)
    {
        for (int i = 0; i < lines.Length; i++)
        {
            if (inputs[i].Any(double.IsNaN))
            {
                AssertSame([lines[i]], [results[i]], $"{signature} changed a line that is not finite");
            }
            else
            {
                AssertNear(signature, Answers.Nearest(inputs[i], weight), lines[i], results[i], Tolerance * Math.Sqrt(weight));
            }
        }
    }

    // Unlike the other calls, these show coordinates that are out of order in the same way in both halves.
    private void CheckCovariances()
    {
        // The general solver is slow, so only short lines fill more than one block.
        int entries = 4 * dimension * dimension, count = dimension <= 4 ? lines.Length : 3;
        double[] variances = [.. Enumerable.Range(1, dimension).Select(i => (double)i)];
        var covariance = new T[entries];
        for (int i = 0; i < dimension; i++)
        {
            covariance[i * (2 * dimension + 1)] = T.CreateTruncating(variances[i]);
        }

        T[] covariances = [.. Enumerable.Repeat(covariance, count).SelectMany(matrix => matrix)], corrected = new T[count * entries], distances = new T[count];
        if (methods.Find<GeneratedMethods<TLine, T>.Call<ReadOnlySpan<T>, TLine>>(CovarianceOverload) is { } single)
        {
            CheckLines(CovarianceOverload, [single(ref lines[0], covariance)]);
        }

        if (methods.Find<GeneratedMethods<TLine, T>.CallWithOutputs>(CovarianceOutputs) is { } withOutputs)
        {
            CheckLines(CovarianceOutputs, [withOutputs(ref lines[0], covariance, corrected, out distances[0])]);
            CheckOutputs(0);
        }

        if (methods.Find<Func<Span<TLine>, ReadOnlySpan<T>, int>>(CovarianceBatch) is { } batch)
        {
            TLine[] results = lines[..count];
            Assert.Equal(1, batch(results, covariances));
            CheckLines(CovarianceBatch, results);
        }

        if (methods.Find<Func<Span<TLine>, ReadOnlySpan<T>, Span<T>, Span<T>, int>>(CovarianceBatchOutputs) is { } batchWithOutputs)
        {
            TLine[] results = lines[..count];
            Assert.Equal(1, batchWithOutputs(results, covariances, corrected, distances));
            CheckLines(CovarianceBatchOutputs, results);
            CheckOutputs(count > 3 ? count - 1 : 0);
            Assert.True(T.IsNaN(distances[2]));
        }

        void CheckLines(string signature, TLine[] results)
        {
            for (int i = 0; i < results.Length; i++)
            {
                if (inputs[i].Any(double.IsNaN))
                {
                    AssertSame([lines[i]], [results[i]], $"{signature} changed a line that is not finite");
                }
                else
                {
                    AssertNear(signature, Answers.MostLikely(inputs[i], variances), lines[i], results[i], 4096 * Epsilon);
                }
            }
        }

        // With the moment fixed, g is that moment and the constraint is linear.
        void CheckOutputs(int line)
        {
            double[] moment = inputs[line][dimension..];
            double spread = moment.Zip(variances, (b, variance) => b * b * variance).Sum(), distance = Math.Pow(Answers.Residual(inputs[line]), 2) / spread;
            Assert.Equal(distance, double.CreateTruncating(distances[line]), 4096 * Epsilon * (1 + distance));
            Assert.Equal(1 - moment[0] * moment[0] / spread, double.CreateTruncating(corrected[line * entries]), 4096 * Epsilon);
        }
    }

    private void CheckMeasures()
    {
        TLine line = lines[0], valid = memory.Create(Answers.Nearest(inputs[0], 1), 0);
        if (methods.Find<GeneratedMethods<TLine, T>.Call<TLine>>("WithUnitDirection()") is { } withUnitDirection)
        {
            AssertNear("WithUnitDirection()", Answers.WithUnitDirection(inputs[0]), line, withUnitDirection(ref line), Tolerance);
        }

        if (methods.Find<GeneratedMethods<TLine, T>.Call<T>>("KleinResidual()") is { } residual)
        {
            Assert.Equal(Answers.Residual(inputs[0]), double.CreateTruncating(residual(ref line)), Tolerance * Math.Pow(Answers.Length(inputs[0]), 2));
        }

        if (methods.Find<GeneratedMethods<TLine, T>.Call<bool>>("IsValid()") is { } isValid)
        {
            Assert.Equal((true, false, false), (isValid(ref valid), isValid(ref line), isValid(ref lines[2])));
        }

        if (methods.Find<GeneratedMethods<TLine, T>.Call<T, bool>>("IsValid(T)") is { } isValidWithin)
        {
            Assert.Equal((true, false), (isValidWithin(ref line, T.CreateTruncating(0.9)), isValidWithin(ref line, T.CreateTruncating(0.005))));
        }
    }

    // A collection caused by another test can empty the array pool, so one clean run of three is enough.
    private static bool AllocatesNothing(Action action) => Enumerable.Range(0, 3).Any(_ =>
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() == before;
    });

    private void AssertNear(string signature, double[] expected, TLine input, TLine result, double tolerance)
    {
        double error = Answers.Length([.. expected.Zip(memory.Coordinates(result), (want, got) => want - got)]) / Answers.Length(expected);
        Assert.True(error <= tolerance, $"{typeof(TLine)}.{signature} is off by {error}");
        Assert.True(memory.HaveSameOtherState(input, result), $"{typeof(TLine)}.{signature} changed other state");
    }

    private void AssertSame(TLine[] expected, TLine[] actual, string fault) => Assert.True(
        expected.Zip(actual).All(pair => memory.HaveSameCoordinates(pair.First, pair.Second) && memory.HaveSameOtherState(pair.First, pair.Second)),
        $"{typeof(TLine)}.{fault}");
}
