using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PluckerGen.Generator.Tests;

/// <summary>Each folder of the runtime library uses only itself and the layers below it.</summary>
public class LayerTests
{
    private const string Api = "";

    private static readonly string[][] Layers =
    [
        ["Basics"], ["Space"], ["Kernels"], ["Careful"], ["Batches", "Covariance", "Geometry", "Cameras", "Triangulation"], ["Fits"], [Api],
    ];

    [Fact]
    public void NoFolderUsesOneAboveOrBesideIt()
    {
        string root = Path.Combine(Repository.Root, "Runtime");
        Assert.Empty(ForbiddenUses(Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path: Path.GetRelativePath(root, path), Text: File.ReadAllText(path)))
            .Where(file => Folder(file.Path) is not ("obj" or "bin"))));
    }

    [Fact]
    public void AnUpwardUseIsFound() => Assert.Equal(
        ["Kernels/Low.cs uses High"],
        ForbiddenUses([("Kernels/Low.cs", "class Low { High above; }"), ("Batches/High.cs", "class High { Low below; }")]));

    [Fact]
    public void ASidewaysUseIsFound() => Assert.Equal(
        ["Geometry/Left.cs uses Right"],
        ForbiddenUses([("Geometry/Left.cs", "class Left { Right beside; Left own; }"), ("Triangulation/Right.cs", "class Right { }")]));

    private static IEnumerable<string> ForbiddenUses(IEnumerable<(string Path, string Text)> files)
    {
        var options = new CSharpParseOptions(LanguageVersion.Preview, preprocessorSymbols: ["NET"]);
        SyntaxTree[] trees = [.. files.Append((Path: "Usings.cs", Text: "global using System; global using PluckerGen.Basics;"))
            .Select(file => CSharpSyntaxTree.ParseText(file.Text, options, file.Path))];
        MetadataReference[] references = [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)];
        var library = CSharpCompilation.Create("Layers", trees, references, new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
        Assert.All(trees, tree => LayerOf(tree));
        return
            from tree in trees
            let model = library.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let type = model.GetSymbolInfo(name).Symbol as INamedTypeSymbol
            // A type in parts, as the camera is, belongs to the lowest layer that has one.
            where type?.Locations.Select(location => location.SourceTree).OfType<SyntaxTree>().MinBy(LayerOf) is { } home
                && LayerOf(home) >= LayerOf(tree) && Folder(home.FilePath) != Folder(tree.FilePath)
            select $"{tree.FilePath} uses {type.Name}";
    }

    private static int LayerOf(SyntaxTree tree)
    {
        int layer = Array.FindIndex(Layers, folders => folders.Contains(Folder(tree.FilePath)));
        Assert.True(layer >= 0, $"{tree.FilePath} is in no layer.");
        return layer;
    }

    /// <summary>The top folder and CompilerServices are one room: the public API.</summary>
    private static string Folder(string path) => path.Split('/', '\\') is [not "CompilerServices" and string folder, _, ..] ? folder : Api;
}
