// Usage: Released API-LIST LIBRARY...
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using PluckerGen;
using PluckerGen.Hosts;

Host.Describe();

string[] released = File.ReadAllLines(args[0]);
foreach (string library in args[1..])
{
    ExpectAll(released, Api.Of(new AssemblyLoadContext(library).LoadFromAssemblyPath(library)), library);
}

ExpectAll([.. Api.MembersOf(typeof(Wide))], Api.MembersOf(typeof(WideToday)).Select(member => member.Replace("WideToday", "Wide")), "a generated struct");

Check(2, c => new Tagged(7, c), line => line.Id == 7 ? line.Coordinates() : [], lines => Tagged.Correct(lines), lines => Tagged.CorrectParallel(lines));
Check(65, c => MemoryMarshal.Cast<double, Wide>(c)[0], line => MemoryMarshal.Cast<Wide, double>([line]).ToArray(), lines => Wide.Correct(lines), lines => Wide.CorrectParallel(lines));

var known = KnownAnswer.Around([1, 2], weight: 4);
known.CheckMostLikely<double>(new Tagged(7, known.Input).Corrected(known.Covariance).Coordinates());

static void ExpectAll(string[] released, IEnumerable<string> present, string where)
{
    string[] missing = [.. released.Except(present)];
    Expect.That(released.Length > 0 && missing.Length == 0, $"{where} still has\n{string.Join('\n', missing)}");
    Console.WriteLine($"All {released.Length} released types and members are in {where}");
}

static void Check<TLine>(int dimension, Func<double[], TLine> create, Func<TLine, double[]> read, params Action<TLine[]>[] batches)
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
