namespace PluckerGen.Generator.Tests.Harness;

/// <summary>The checkout that the tests were built in.</summary>
internal static class Repository
{
    public static string Root { get; } = Above(new DirectoryInfo(AppContext.BaseDirectory));

    public static string Read(string path) => File.ReadAllText(Path.Combine(Root, path)).ReplaceLineEndings("\n");

    private static string Above(DirectoryInfo? folder) =>
        folder is null ? throw new DirectoryNotFoundException("The tests must run inside the repository.")
        : File.Exists(Path.Combine(folder.FullName, "PluckerGen.sln")) ? folder.FullName
        : Above(folder.Parent);
}
