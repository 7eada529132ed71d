using System.Runtime.CompilerServices;

namespace PluckerGen.Basics;

/// <summary>Compilation options by names that every target has.</summary>
internal static class Jit
{
    /// <summary><c>AggressiveOptimization</c>: skip the unoptimised first tier. Runtimes without tiers ignore it.</summary>
    public const MethodImplOptions OptimiseAtOnce = (MethodImplOptions)512;
}
