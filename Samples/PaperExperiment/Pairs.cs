namespace PaperExperiment;

/// <summary>Pairs of 3-vectors, stored one after another so that every method reads the same memory.</summary>
internal static class Pairs
{
    public const int Size = 6;

    public static double[] Uniform(int count, Random random) =>
        [.. Enumerable.Range(0, Size * count).Select(_ => 2 * random.NextDouble() - 1)];

    /// <summary>The largest difference in any coordinate between any two of the answers. A NaN is not hidden.</summary>
    public static double LargestDisagreement(IReadOnlyList<double[]> answers)
    {
        double largest = 0;
        for (int i = 0; i < answers[0].Length; i++)
        {
            double lowest = answers[0][i], highest = lowest;
            for (int k = 1; k < answers.Count; k++)
            {
                (lowest, highest) = (Math.Min(lowest, answers[k][i]), Math.Max(highest, answers[k][i]));
            }

            largest = Math.Max(largest, highest - lowest);
        }

        return largest;
    }
}
