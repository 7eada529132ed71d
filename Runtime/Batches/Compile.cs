using System.Runtime.CompilerServices;

namespace PluckerGen.Batches;

/// <summary>Compilation options by names that every target has.</summary>
internal static class Compile
{
    /// <summary><c>AggressiveOptimization</c>: skip the unoptimised first tier. Runtimes without tiers ignore it.</summary>
    public const MethodImplOptions Optimised = (MethodImplOptions)512;
}
