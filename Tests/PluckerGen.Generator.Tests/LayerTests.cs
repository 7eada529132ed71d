using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PluckerGen.Generator.Tests;

/// <summary>Each folder of the runtime library uses only itself and the layers below it.</summary>
public class LayerTests
{
    private static readonly string[][] Layers = [["Basics"], ["Kernels"], ["Careful"], ["Batches", "Covariance", "Geometry", "Triangulation"], ["CompilerServices", ""]];

    [Fact]
    public void NoLayerUsesOneAboveIt()
    {
        string root = Path.Combine(Repository.Root, "Runtime");
        Assert.Empty(UpwardUses(Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path: Path.GetRelativePath(root, path), Text: File.ReadAllText(path)))
            .Where(file => Folder(file.Path) is not ("obj" or "bin"))));
    }

    [Fact]
    public void AnUpwardUseIsFound() => Assert.Equal(
        ["Kernels/Low.cs uses High"],
        UpwardUses([("Kernels/Low.cs", "class Low { High above; }"), ("Batches/High.cs", "class High { Low below; }")]));

    private static IEnumerable<string> UpwardUses(IEnumerable<(string Path, string Text)> files)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: ["NET"]);
        SyntaxTree[] trees = [.. files.Append((Path: "Usings.cs", Text: "global using System; global using PluckerGen.Basics;"))
            .Select(file => CSharpSyntaxTree.ParseText(file.Text, options, file.Path))];
        var library = CSharpCompilation.Create("Layers", trees, [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)], new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
        Assert.All(trees, tree => LayerOf(tree));
        return
            from tree in trees
            let model = library.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let type = model.GetSymbolInfo(name).Symbol as INamedTypeSymbol
            where type?.Locations.FirstOrDefault()?.SourceTree is { } home && LayerOf(home) > LayerOf(tree)
            select $"{tree.FilePath} uses {type.Name}";
    }

    private static int LayerOf(SyntaxTree tree)
    {
        int layer = Array.FindIndex(Layers, folders => folders.Contains(Folder(tree.FilePath)));
        Assert.True(layer >= 0, $"{tree.FilePath} is in no layer.");
        return layer;
    }

    private static string Folder(string path) => path.Split('/', '\\') is [string folder, _, ..] ? folder : "";
}
