namespace PluckerGen.Generator.Tests.Docs;

public class LinkTests
{
    public static TheoryData<string> Pages => [.. Markdown.Pages];

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryLinkLeadsToAFileAndItsHeading(string page) => Assert.All(
        Markdown.Links(Repository.Read(page)).Where(link => !link.Contains("://", StringComparison.Ordinal)),
        link =>
        {
            string[] parts = link.Split('#');
            string target = parts[0].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]);

            Assert.True(Path.Exists(Path.Combine(Repository.Root, target)), $"There is no {target}.");
            if (parts is [_, string anchor])
            {
                Assert.Contains(anchor, Markdown.Anchors(Repository.Read(target)));
            }
        });

    [Fact]
    public void TheReadmeLinksToEveryPage() =>
        Assert.Empty(Markdown.Pages.Where(page => page.StartsWith("docs/", StringComparison.Ordinal)).Except(Markdown.Links(Repository.Read("README.md"))));
}
