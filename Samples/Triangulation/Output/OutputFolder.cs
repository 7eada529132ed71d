using Samples;

namespace Triangulation.Output;

/// <summary>Where the files go: the folder that was asked for, or else the current or the temporary one, outside the data.</summary>
internal sealed class OutputFolder(string? chosen, string? dataFolder)
{
    /// <summary>Writes a whole file or none, and says which.</summary>
    public bool TrySave(string kind, string name, byte[] content)
    {
        if ((chosen ?? Default()) is not { } folder)
        {
            Console.Error.WriteLine($"No {kind}: {name} cannot be written. The data folder is not written to unasked: give --output.");
            return false;
        }

        string path = Path.GetFullPath(Path.Combine(folder, name));
        if (WholeFile.TryWrite(path, stream => stream.Write(content)) is { } reason)
        {
            Console.Error.WriteLine($"No {kind}: {path} cannot be written. {reason}");
            return false;
        }

        Console.WriteLine($"{char.ToUpperInvariant(kind[0])}{kind[1..]}: {path}");
        return true;
    }

    private string? Default()
    {
        string[] candidates = [Environment.CurrentDirectory, Path.GetTempPath()];
        return candidates.FirstOrDefault(candidate => dataFolder is null || !IsWithin(candidate, dataFolder));
    }

    private static bool IsWithin(string folder, string outer)
    {
        string relative = Path.GetRelativePath(WithoutLinks(new DirectoryInfo(outer)), WithoutLinks(new DirectoryInfo(folder)));
        return !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
    }

    private static string WithoutLinks(DirectoryInfo folder)
    {
        if (folder.Parent is not { } parent)
        {
            return folder.FullName;
        }

        var entry = new DirectoryInfo(Path.Combine(WithoutLinks(parent), folder.Name));
        return entry.LinkTarget is { } target
            ? WithoutLinks(new DirectoryInfo(Path.GetFullPath(target, entry.Parent!.FullName)))
            : entry.FullName;
    }
}
