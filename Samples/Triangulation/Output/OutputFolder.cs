namespace Triangulation.Output;

/// <summary>Where the files go: the folder that was asked for, or else the current or the temporary one, outside the data.</summary>
internal sealed class OutputFolder(string? chosen, string? dataFolder)
{
    /// <summary>Writes a whole file or none, and says which.</summary>
    public bool TrySave(string kind, string name, byte[] content)
    {
        string path = name;
        try
        {
            string folder = Path.GetFullPath(chosen ?? Default());
            path = Path.Combine(folder, name);
            Create(folder);
            Replace(path, content);
            Console.WriteLine($"{char.ToUpperInvariant(kind[0])}{kind[1..]}: {path}");
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string reason = failure is UnauthorizedAccessException ? "Permission is denied." : failure.Message;
            Console.Error.WriteLine($"No {kind}: {path} cannot be written. {reason}");
            return false;
        }
    }

    private static void Create(string folder)
    {
        for (string? part = folder; part is not null; part = Path.GetDirectoryName(part))
        {
            if (File.Exists(part))
            {
                throw new IOException($"{part} is a file, not a folder.");
            }
        }

        Directory.CreateDirectory(folder);
    }

    /// <summary>An earlier file stays as it is until the new one is complete.</summary>
    private static void Replace(string path, byte[] content)
    {
        string draft = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            File.WriteAllBytes(draft, content);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private string Default()
    {
        string[] candidates = [Environment.CurrentDirectory, Path.GetTempPath()];
        return candidates.FirstOrDefault(candidate => dataFolder is null || !IsWithin(candidate, dataFolder))
            ?? throw new IOException("The data folder is not written to unasked: give --output.");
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
        return entry.LinkTarget is { } target ? WithoutLinks(new DirectoryInfo(Path.GetFullPath(target, entry.Parent!.FullName))) : entry.FullName;
    }
}
