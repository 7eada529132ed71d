using System;
using System.Linq;
using System.Threading;
using PluckerGen.CompilerServices;

namespace PluckerGen.Hosts
{
    /// <summary>Corrects young arrays while another thread has the collector move them. A write that misses leaves a line as it was.</summary>
    internal static class BusyCollector
    {
        private const int Collections = 1000;
        private const int TableSize = 2000;

        // One struct for each way in which a batch reaches the coordinates: in place, among other numbers, and beside a reference.
        public static void Run()
        {
            float[] noisy = { 1, 2, 3, 4, 5, 6 };
            var ray = new Ray { Direction = new(1, 2, 3), Moment = new(4, 5, 6) };
            Ray wanted = ray.Corrected();
            Check(default(Point), WriteThroughReferences, point => point.ToVector() == ray.Direction);
            Check(ray, lines => Ray.Correct(lines), line => line.Direction == wanted.Direction && line.Moment == wanted.Moment);
            Check(new Numbered(noisy), lines => Numbered.Correct(lines), line => line.Is(wanted));
            Check(new Landmark(noisy), lines => Landmark.Correct(lines), line => line.Is(wanted));
        }

        // As the batches that 0.1.0 generated do, whatever today's do.
        private static void WriteThroughReferences(Point[] points)
        {
            for (int i = 0; i < points.Length; i++)
            {
                Fields.Element<Point, float>(in points[i], 0) = 1;
                Fields.Element<Point, float>(in points[i], 1) = 2;
                Fields.Element<Point, float>(in points[i], 2) = 3;
            }
        }

        private static void Check<TLine>(TLine input, Action<TLine[]> correct, Func<TLine, bool> isCorrected)
        {
            Expect.That(!isCorrected(input), "the input needs correcting");
            var collector = new Thread(Collect) { IsBackground = true };
            collector.Start();

            int tables = 0, wrong = 0;
            for (; collector.IsAlive; tables++)
            {
                // The gap that this leaves gives the collector a reason to move the table.
                GC.KeepAlive(new byte[10_000]);
                var table = new TLine[TableSize];
                table.AsSpan().Fill(input);
                correct(table);
                wrong += table.Count(line => !isCorrected(line));
            }

            Console.WriteLine($"{typeof(TLine).Name}: {wrong} wrong lines in {tables} tables, under {Collections} collections");
            Expect.That(tables > 0 && wrong == 0, "lines are right under a busy collector");
        }

        private static void Collect()
        {
            for (int count = 0; count < Collections; count++)
            {
                // Sleeping lets the other thread run, and then interrupts it anywhere, even when they share a core.
                Thread.Sleep(1);
                GC.Collect(0);
            }
        }
    }
}
