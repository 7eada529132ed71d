using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Tests.Harness;

/// <summary>Somebody else's generator, whose output ours cannot see.</summary>
internal sealed class OtherGenerator(string source) : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterSourceOutput(context.CompilationProvider, (output, _) => output.AddSource("Other.g.cs", source));
}
