using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PluckerGen.Generator.Tests.Harness;

/// <summary>A user's project, with every check that the compiler has turned on.</summary>
internal sealed record Project(params string[] Files)
{
    private const int EveryWarningWave = 9999;
    private static readonly string[] OffInEverySdkProject = ["CS1701", "CS1702"];
    private static readonly string[] Namespaces =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading", "System.Threading.Tasks",
        "System.Numerics", "PluckerGen",
    ];

    private static int count;

    public string Name { get; init; } = $"Project{Interlocked.Increment(ref count)}";

    public Framework Framework { get; init; } = Framework.Net;

    public LanguageVersion Language { get; init; } = LanguageVersion.Preview;

    public MetadataReference[] References { get; init; } = [];

    /// <summary>The extern alias of the reference to PluckerGen, if it has one.</summary>
    public string? LibraryAlias { get; init; }

    /// <summary>A file that another generator adds.</summary>
    public string? OtherGeneratorsOutput { get; init; }

    /// <summary>In scope in each file, beside the implicit usings, System.Numerics and PluckerGen.</summary>
    public string[] MoreNamespaces { get; init; } = ["System.Diagnostics.CodeAnalysis", "System.Runtime.CompilerServices", "System.Runtime.InteropServices"];

    public CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose);

    public static implicit operator Project(string file) => new(file);

    public CSharpCompilation Compilation()
    {
        SyntaxTree[] trees = [.. Files.Select((text, index) => CSharpSyntaxTree.ParseText(WithUsings(text), ParseOptions, $"File{index}.cs"))];
        bool hasStatements = trees.Any(tree => tree.GetRoot().ChildNodes().Any(node => node.IsKind(SyntaxKind.GlobalStatement)));
        var options = new CSharpCompilationOptions(
            hasStatements ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            checkOverflow: true,
            allowUnsafe: Files.Any(text => text.Contains("unsafe", StringComparison.Ordinal)),
            warningLevel: EveryWarningWave,
            specificDiagnosticOptions: OffInEverySdkProject.ToDictionary(id => id, _ => ReportDiagnostic.Suppress),
            concurrentBuild: false,
            nullableContextOptions: NullableContextOptions.Enable);
        return CSharpCompilation.Create(Name, trees, [.. Framework.References.Select(Aliased), .. References], options);
    }

    private MetadataReference Aliased(MetadataReference reference) =>
        LibraryAlias is not null && Path.GetFileName(reference.Display) == "PluckerGen.dll" ? reference.WithAliases([LibraryAlias]) : reference;

    // Global usings would reach generated files too, and hide a name that lacks its namespace there.
    private string WithUsings(string text)
    {
        IEnumerable<string> missing = Namespaces.Concat(MoreNamespaces).Select(name => $"using {name};")
            .Where(directive => !text.Contains(directive, StringComparison.Ordinal));
        int start = text.StartsWith("extern alias", StringComparison.Ordinal) || text.StartsWith("global using", StringComparison.Ordinal)
            ? text.IndexOf(';', StringComparison.Ordinal) + 1
            : 0;
        string withUsings = text.Insert(start, string.Join(" ", missing) + "\n");
        return LibraryAlias is null
            ? withUsings
            : $"extern alias {LibraryAlias};" + withUsings.Replace("using PluckerGen;", $"using {LibraryAlias}::PluckerGen;", StringComparison.Ordinal);
    }
}
