using System;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using static PluckerGen.CorrectionMethod;

namespace PluckerGen.Hosts
{
    /// <summary>Prints what it runs on, then one digest for each struct. A broken promise throws.</summary>
    internal static class Program
    {
        private static void Main()
        {
            string? build = typeof(PluckerAttribute).Assembly.GetCustomAttribute<TargetFrameworkAttribute>()?.FrameworkName;
            Console.WriteLine($"host {RuntimeInformation.FrameworkDescription}; {RuntimeInformation.ProcessArchitecture}; library {build}; width {VectorWidth}");

            Check(new Shape<Ray, float>(3, Lmpc, Ray.Correct, Ray.Correct, Ray.CorrectParallel));
            Check(new Shape<Frozen, double>(3, Lmpc, Frozen.Correct, Frozen.Correct, Frozen.CorrectParallel));
            Check(new Shape<GetOnly, float>(3, BsLsvd, GetOnly.Correct, GetOnly.Correct, GetOnly.CorrectParallel));
            Check(new Shape<Flat, float>(2, Bs, Flat.Correct, Flat.Correct, Flat.CorrectParallel));
            Check(new Shape<Pose, double>(4, BsLsvd, Pose.Correct, Pose.Correct, Pose.CorrectParallel));
            Check(new Shape<Seven, double>(7, Bs, Seven.Correct, Seven.Correct, Seven.CorrectParallel));
            Check(new Shape<Forty, float>(40, Lmpc, Forty.Correct, Forty.Correct, Forty.CorrectParallel));
            Check(new Shape<Landmark, float>(3, Lmpc, Landmark.Correct, Landmark.Correct, Landmark.CorrectParallel)
            {
                Create = coordinates => new Landmark(coordinates),
                Read = line => line.Coordinates(),
            });
            Print("float", RunTimeChecks.Run<float>(PluckerCorrection.CorrectInterleaved, PluckerCorrection.CorrectPlanar));
            Print("double", RunTimeChecks.Run<double>(PluckerCorrection.CorrectInterleaved, PluckerCorrection.CorrectPlanar));
        }

        private static int VectorWidth =>
#if NET
            System.Runtime.Intrinsics.Vector512.IsHardwareAccelerated ? 512 :
            System.Runtime.Intrinsics.Vector256.IsHardwareAccelerated ? 256 :
            System.Runtime.Intrinsics.Vector128.IsHardwareAccelerated ? 128 :
#endif
            0;

        private static void Check<TLine, T>(Shape<TLine, T> shape)
            where TLine : struct, ILine<TLine, T>
            where T : struct => Print(typeof(TLine).Name, new StructChecks<TLine, T>(shape).Run());

        private static void Print(string name, Digest digest) => Console.WriteLine($"digest {digest} {name}");
    }
}
