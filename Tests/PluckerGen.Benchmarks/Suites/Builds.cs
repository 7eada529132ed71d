using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using PluckerGen.Generator;

namespace PluckerGen.Benchmarks.Suites;

/// <summary>What the generator adds to the compiler's work, for a project of 200 annotated structs in a file each.</summary>
public class Builds : ISuite
{
    private static readonly MetadataReference[] References =
    [
        .. new[] { typeof(object).Assembly, typeof(PluckerAttribute).Assembly, typeof(ParallelOptions).Assembly, Assembly.Load("System.Runtime"), Assembly.Load("System.Memory") }
            .Select(assembly => MetadataReference.CreateFromFile(assembly.Location)),
    ];

    private SyntaxTree[] files;

    public int Count => 200;

    [GlobalSetup]
    public void Setup() => files = [.. Enumerable.Range(0, Count).Select(i => CSharpSyntaxTree.ParseText(
        $"[PluckerGen.Plucker] public partial struct Ray{i} {{ public System.Numerics.Vector3 Direction, Moment; }}"))];

    [Benchmark(Baseline = true)]
    public long BuildWithoutGenerator() => Emit(Project());

    [Benchmark]
    public Compilation Generate()
    {
        CSharpGeneratorDriver.Create(new PluckerGenerator()).RunGeneratorsAndUpdateCompilation(Project(), out Compilation generated, out _);
        return generated.SyntaxTrees.Count() > Count ? generated : throw new InvalidOperationException("Nothing was generated.");
    }

    [Benchmark]
    public long Build() => Emit(Generate());

    private static long Emit(Compilation project)
    {
        using var assembly = new MemoryStream();
        EmitResult result = project.Emit(assembly);
        return result.Success ? assembly.Length : throw new InvalidOperationException(result.Diagnostics.First(problem => problem.Severity == DiagnosticSeverity.Error).ToString());
    }

    private CSharpCompilation Project() => CSharpCompilation.Create("Rays", files, References, new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
}
