using System;
using System.Linq;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace PluckerGen.Hosts
{
    /// <summary>What the program really runs on, for CI to compare with what it meant to run.</summary>
    internal static class Host
    {
        // False under Unity's Mono, which keeps the steps of a float expression in double.
        private static bool RoundsEachFloat { get; } = AddAndTakeAway(1, 1e-10f) == 0;

        private static Assembly Library => typeof(PluckerAttribute).Assembly;

#if NET8_0_OR_GREATER
        private static int VectorWidth =>
            System.Runtime.Intrinsics.Vector512.IsHardwareAccelerated ? 512 :
            System.Runtime.Intrinsics.Vector256.IsHardwareAccelerated ? 256 :
            System.Runtime.Intrinsics.Vector128.IsHardwareAccelerated ? 128 : 0;

        private static string Details => $"width {VectorWidth}";
#else
        private static string Details =>
            $"needs {string.Join(", ", Library.GetReferencedAssemblies().Select(name => name.Name))}; float in {(RoundsEachFloat ? "float" : "double")};";
#endif

        /// <summary>Whether two ways to the same result must give the same bits here.</summary>
        public static bool KeepsBits<T>() => RoundsEachFloat || typeof(T) == typeof(double);

        public static void Describe()
        {
            string? build = Library.GetCustomAttribute<TargetFrameworkAttribute>()?.FrameworkName;
            Console.WriteLine($"host {RuntimeInformation.FrameworkDescription}; {RuntimeInformation.ProcessArchitecture}; library {build}; {Details}");
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        private static float AddAndTakeAway(float large, float small) => large + small - large;
    }
}
