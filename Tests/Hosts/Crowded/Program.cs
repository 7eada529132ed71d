using System.Numerics;
using System.Runtime.CompilerServices;
using PluckerGen.Hosts;

Vector3 direction = new(1, 2, 3), moment = new(4, 5, 6);

Check(
    new Numbered { Id = RayId.From(7), Direction = direction, Moment = moment },
    line => line.Corrected(), lines => Numbered.Correct(lines), line => (line.Direction, line.Moment, line.Id.Value));
Check(
    Valued.From(7) with { Direction = direction, Moment = moment },
    line => line.Corrected(), lines => Valued.Correct(lines), line => (line.Direction, line.Moment, line.Value));
Check(
    new OfFields(Fields.From(3) with { X = 1, Y = 2, Z = 3 }, Fields.From(4) with { X = 4, Y = 5, Z = 6 }),
    line => line.Corrected(), lines => OfFields.Correct(lines), line => (line.Direction.Vector, line.Moment.Vector, line.Direction.Value + line.Moment.Value));
Check(
    new OfProperties(Properties.From(3) with { X = 1, Y = 2, Z = 3 }, Properties.From(4) with { X = 4, Y = 5, Z = 6 }),
    line => line.Corrected(), lines => OfProperties.Correct(lines), line => (line.Direction.Vector, line.Moment.Vector, line.Direction.Value + line.Moment.Value));

static void Check<TLine>(TLine noisy, Func<TLine, TLine> corrected, Action<TLine[]> correct, Func<TLine, (Vector3 Direction, Vector3 Moment, int State)> read)
{
    Expect.That(RuntimeHelpers.IsReferenceOrContainsReferences<TLine>(), "Vogen has added a reference");
    TLine[] batch = [.. Enumerable.Repeat(noisy, 37)];
    correct(batch);
    foreach ((Vector3 x, Vector3 y, int state) in batch.Append(corrected(noisy)).Select(read))
    {
        Expect.That(Vector3.Distance(x, new(-0.77528196f, -0.06659946f, 0.64208304f)) < 4e-6, $"the direction of {typeof(TLine).Name}");
        Expect.That(Vector3.Distance(y, new(4.3186945f, 5.027377f, 5.7360595f)) < 9e-6, $"the moment of {typeof(TLine).Name}");
        Expect.That(state == 7, $"Vogen's state in {typeof(TLine).Name} is carried over");
    }

    Console.WriteLine($"{typeof(TLine).Name} is right");
}
