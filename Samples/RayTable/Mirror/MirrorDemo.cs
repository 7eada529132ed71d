using System.Diagnostics;

namespace RayTable.Mirror;

/// <summary>Corrects the mirror camera's table, times that, and then uses the table.</summary>
internal static class MirrorDemo
{
    /// <summary>Long enough to outlast a build that is still winding down, and the JIT compiler's second pass.</summary>
    private static readonly TimeSpan WarmTime = TimeSpan.FromSeconds(1);

    public static void Run()
    {
        Ray[] noisy = MirrorCamera.Calibrate(new Random(1));
        Ray[] corrected = new Ray[noisy.Length];
        Call first = Correct(noisy, corrected);

        Console.WriteLine(
            $"A {MirrorCamera.Width} x {MirrorCamera.Height} camera looks at a spherical mirror: {noisy.Length:N0} noisy rays.");
        Console.WriteLine();
        Console.WriteLine("         Invalid rays   Worst angle off perpendicular");
        PrintValidity("Before", noisy);
        PrintValidity("After", corrected);

        List<Call> calls = [];
        for (var watch = Stopwatch.StartNew(); watch.Elapsed < WarmTime;)
        {
            calls.Add(Correct(noisy, corrected));
        }

        Call warm = calls.MinBy(call => call.Time);
        string perRay = $"{warm.Time.TotalNanoseconds / noisy.Length:F2} ns per ray";
        Console.WriteLine();
        Console.WriteLine($"First call  {first.Time.TotalMilliseconds,7:F2} ms, including JIT compilation and page faults");
        Console.WriteLine($"Warm call   {warm.Time.TotalMilliseconds,7:F2} ms, {perRay} (fastest of {calls.Count}, one thread)");
        Console.WriteLine($"Allocated   {first.Bytes:N0} bytes by the first call, {warm.Bytes:N0} bytes by the warm call");
        Console.WriteLine();
        Rod.PrintRecovery(corrected, new Random(2));
    }

    private static Call Correct(Ray[] noisy, Ray[] corrected)
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread(), start = Stopwatch.GetTimestamp();
        Ray.Correct(noisy, corrected);
        return new Call(Stopwatch.GetElapsedTime(start), GC.GetAllocatedBytesForCurrentThread() - allocated);
    }

    private static void PrintValidity(string label, Ray[] rays) => Console.WriteLine(
        $"{label,-8} {rays.Count(ray => !ray.IsValid()),12:N0}   {rays.Max(ray => ray.DegreesOffPerpendicular()):F6} degrees");

    private readonly record struct Call(TimeSpan Time, long Bytes);
}
