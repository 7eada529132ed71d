using PaperExperiment;

namespace PluckerGen.Samples.Tests;

public sealed class PaperExperimentTests
{
    [Fact]
    public void EveryCallFindsTheNearestLine()
    {
        double[] nearest = [-0.775281963340463, -0.066599460248387, 0.642083042843689, 4.318694478800842, 5.027376981892918, 5.736059484984993];
        Assert.InRange(Pairs.LargestDisagreement([nearest, .. AnswersOfEveryCall([1, 2, 3, 4, 5, 6])]), 0, 1e-13);
    }

    [Fact]
    public void TheMethodsAgreeOnRandomPairs()
    {
        double[][] answers = AnswersOfEveryCall(Pairs.Uniform(1001, new Random(1)));
        Assert.InRange(Pairs.LargestDisagreement(answers), double.Epsilon, 1e-12);
    }

    [Fact]
    public void DisagreementIsTheWidestGapAndShowsNaN()
    {
        Assert.Equal(5, Pairs.LargestDisagreement([[0, 1], [1, -2], [0, 3]]));
        Assert.Equal(double.NaN, Pairs.LargestDisagreement([[0, 1], [double.NaN, 9]]));
    }

    [Fact]
    public void ThePapersTotalsGiveItsRatios() =>
        Assert.Equal([1, 2.1, 6.6], Method.All.Select(method => Math.Round(method.PaperSeconds / Method.All[0].PaperSeconds, 1)));

    private static double[][] AnswersOfEveryCall(double[] pairs) =>
    [
        .. Method.All.SelectMany(method => new[] { method.OneByOne, method.Batch }).Select(correct =>
        {
            var answers = new double[pairs.Length];
            correct(pairs, answers);
            return answers;
        }),
    ];
}
