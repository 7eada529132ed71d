using System.Reflection;
using Microsoft.CodeAnalysis;

namespace PluckerGen.Hosts;

/// <summary>Loads the generator alone, so that it fails if it needs more than the compiler has.</summary>
internal sealed class Loader : IAnalyzerAssemblyLoader
{
    public void AddDependencyLocation(string fullPath)
    {
    }

    public Assembly LoadFromPath(string fullPath) => Assembly.LoadFile(fullPath);
}
