using PluckerGen.Kernels;

namespace PluckerGen.Batches;

/// <summary>Cuts a batch into chunks for the thread pool. No line depends on another, so the cuts change no bits.</summary>
internal static class ParallelLines
{
    /// <summary>Tens of microseconds of work: enough to hide the scheduling, little enough to balance and to cancel.</summary>
    private const int CoordinatesPerChunk = 1 << 16;

    public static void Correct<TLine>(Memory<TLine> lines, int dimension, ParallelOptions options, Action<Memory<TLine>> correct)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        int linesPerChunk = Math.Max(1, CoordinatesPerChunk / (2 * dimension) / KernelSet.MostLanes) * KernelSet.MostLanes;
        if (lines.Length <= linesPerChunk)
        {
            correct(lines);
            return;
        }

        // Each worker takes one chunk at a time. Parallel.For would take ever more at once, and leave a thread idle at the end.
        int chunks = (lines.Length - 1) / linesPerChunk + 1, taken = 0;
        Parallel.For(0, Math.Min(chunks, Environment.ProcessorCount), options, _ =>
        {
            for (int index; !options.CancellationToken.IsCancellationRequested && (index = Interlocked.Increment(ref taken) - 1) < chunks;)
            {
                int start = index * linesPerChunk;
                correct(lines.Slice(start, Math.Min(linesPerChunk, lines.Length - start)));
            }
        });
        options.CancellationToken.ThrowIfCancellationRequested();
    }
}
