namespace PluckerGen.Generator.Tests.Docs;

/// <summary>Each C# block of the docs is a whole file, with the implicit usings, System.Numerics and PluckerGen in scope.</summary>
public class ExampleTests
{
    [Fact]
    public void EveryExampleCompiles()
    {
        string[] pages =
        [
            .. Directory.GetFiles(Repository.Root, "*.md"),
            .. Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md").Where(page => Path.GetFileName(page) != "diagnostics.md"),
        ];
        (string Place, string Code)[] examples =
        [
            .. pages.SelectMany(page => Markdown.CSharpBlocks(Repository.Read(page)).Select(block => ($"{Path.GetFileName(page)}:{block.Line}", block.Code))),
        ];

        Assert.NotEmpty(examples);
        Assert.All(examples, example => new Build(new Project(example.Code) { MoreNamespaces = [] }).AssertClean());
    }
}
