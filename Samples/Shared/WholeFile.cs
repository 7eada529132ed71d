namespace Samples;

internal static class WholeFile
{
    /// <summary>Writes a whole file or none, and makes its folder. Returns null, or else why it could not.</summary>
    public static string? TryWrite(string path, Action<Stream> write)
    {
        try
        {
            var file = new FileInfo(path);
            CreateFolder(file.DirectoryName);
            Replace(file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName, write);
            return null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return failure is UnauthorizedAccessException ? "Permission is denied." : failure.Message;
        }
    }

    private static void CreateFolder(string? folder)
    {
        for (string? part = folder; part is not null; part = Path.GetDirectoryName(part))
        {
            if (File.Exists(part))
            {
                throw new IOException($"{part} is a file, not a folder.");
            }
        }

        Directory.CreateDirectory(folder ?? ".");
    }

    /// <summary>An earlier file stays as it is until the new one is complete.</summary>
    private static void Replace(string path, Action<Stream> write)
    {
        if (Directory.Exists(path))
        {
            throw new IOException("It is a folder.");
        }

        // The move would put a file in place of the device.
        if (Path.GetDirectoryName(path) == "/dev")
        {
            throw new IOException("It is a device.");
        }

        string draft = Path.Combine(Path.GetDirectoryName(path)!, Path.GetRandomFileName());
        try
        {
            using (FileStream stream = File.Create(draft))
            {
                write(stream);
            }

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
}
