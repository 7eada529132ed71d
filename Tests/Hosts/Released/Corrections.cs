namespace PluckerGen.Hosts;

/// <summary>Holds the corrections that every release generated to known answers.</summary>
internal static class Corrections
{
    public static void Check<TLine>(
        int dimension, Func<double[], TLine> create, Func<TLine, double[]> read, params Action<TLine[]>[] batches)
        where TLine : struct, IReleased<TLine>
    {
        double[] direction = [.. Enumerable.Range(1, dimension).Select(number => (double)number)];
        KnownAnswer plain = KnownAnswer.Around(direction, weight: 1), weighted = KnownAnswer.Around(direction, weight: 4);
        weighted.Check<double>(read(create(weighted.Input).Corrected(weighted.Weight)), CorrectionMethod.Lmpc, "a weight");
        double residual = plain.Input[..dimension].Dot(plain.Input[dimension..]);
        Expect.That(create(plain.Input).KleinResidual() == residual, "the residual of small fractions is exact");

        // Unrolled code hands a huge line to the library.
        foreach (double scale in new[] { 1, Scalar.Huge<double>() })
        {
            TLine line = create(plain.Input.Times(scale));
            plain.Check<double>(read(line.Corrected()).Times(1 / scale), CorrectionMethod.Lmpc, "Corrected()");
            Expect.That(!line.IsValid() && line.Corrected().IsValid(), "correcting makes a line valid");
            Expect.That(Math.Abs(read(line.WithUnitDirection())[..dimension].Length() - 1) < 1e-14, "the direction has unit length");
            foreach (Action<TLine[]> correct in batches)
            {
                TLine[] lines = [.. Enumerable.Repeat(line, 301)];
                correct(lines);
                Array.ForEach(lines, result => plain.Check<double>(read(result).Times(1 / scale), CorrectionMethod.Lmpc, "a batch"));
            }
        }
    }
}
