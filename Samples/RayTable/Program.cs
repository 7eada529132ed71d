using System.Diagnostics;
using RayTable;
using Samples;

if (args.Length > 0)
{
    return Usage.Explain(args, "Usage: RayTable\nCorrects the noisy ray table of a camera that looks at a spherical mirror.");
}

Ray[] noisy = MirrorCamera.Calibrate(new Random(1));
Ray[] corrected = new Ray[noisy.Length];

var first = CorrectTable();
var warm = Enumerable.Range(0, 21).Select(_ => CorrectTable()).Order().ElementAt(10);

Console.WriteLine($"A {MirrorCamera.Width} x {MirrorCamera.Height} camera looks at a spherical mirror: {noisy.Length:N0} noisy rays.");
Console.WriteLine();
Console.WriteLine("         Invalid rays   Worst angle off perpendicular");
PrintValidity("Before", noisy);
PrintValidity("After", corrected);
Console.WriteLine();
Console.WriteLine($"First call  {first.Time.TotalMilliseconds,7:F2} ms, including JIT compilation and page faults");
Console.WriteLine($"Warm call   {warm.Time.TotalMilliseconds,7:F2} ms, {warm.Time.TotalNanoseconds / noisy.Length:F2} ns per ray (median of 21, one thread)");
Console.WriteLine($"Allocated   {first.Bytes:N0} bytes by the first call, {warm.Bytes:N0} bytes by the warm call");
return 0;

(TimeSpan Time, long Bytes) CorrectTable()
{
    long allocated = GC.GetAllocatedBytesForCurrentThread(), start = Stopwatch.GetTimestamp();
    Ray.Correct(noisy, corrected);
    return (Stopwatch.GetElapsedTime(start), GC.GetAllocatedBytesForCurrentThread() - allocated);
}

static void PrintValidity(string label, Ray[] rays) =>
    Console.WriteLine($"{label,-8} {rays.Count(ray => !ray.IsValid()),12:N0}   {rays.Max(ray => ray.DegreesOffPerpendicular()):F6} degrees");
