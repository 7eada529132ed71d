using System.Collections.Immutable;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Tests.Harness;

/// <summary>A target framework: what code is compiled against, and the build of the library that it then runs with.</summary>
internal sealed class Framework
{
    private Framework(string name)
    {
        string[] paths = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, name + ".references"));
        References = [.. paths.Select(path => MetadataReference.CreateFromFile(path))];
        Context = new AssemblyLoadContext(name);
        Context.LoadFromAssemblyPath(paths.Single(path => Path.GetFileName(path) == "PluckerGen.dll"));
    }

    public static Framework Net { get; } = new("net10.0");

    public static Framework Standard20 { get; } = new("netstandard2.0");

    public static Framework Standard21 { get; } = new("netstandard2.1");

    public ImmutableArray<MetadataReference> References { get; }

    public AssemblyLoadContext Context { get; }
}
