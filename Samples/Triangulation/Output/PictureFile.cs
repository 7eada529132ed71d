namespace Triangulation.Output;

/// <summary>Decides where the picture goes. The table is the result, so a picture that fails is only a warning.</summary>
internal static class PictureFile
{
    private const string Name = "triangulation.png";

    public static void Save(Reconstruction result, string? dataFolder)
    {
        if (Draw(result) is not { } png)
        {
            return;
        }

        try
        {
            string[] candidates = [Environment.CurrentDirectory, Path.GetTempPath()];
            string folder = candidates.FirstOrDefault(candidate => dataFolder is null || !IsWithin(candidate, dataFolder))
                ?? throw new IOException("The data folder is never written to: run from outside it.");
            string path = Path.Combine(folder, Name);
            File.WriteAllBytes(path, png);
            Console.WriteLine($"Picture: {path}");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine($"No picture: {Name} cannot be written. {failure.Message}");
        }
    }

    private static byte[]? Draw(Reconstruction result)
    {
        try
        {
            if (Picture.HasFonts)
            {
                return Picture.Draw(result);
            }

            Console.Error.WriteLine("No picture: this machine has no fonts. Install one (on Debian or Ubuntu, fonts-dejavu-core).");
        }
        catch (Exception failure) when (failure is TypeInitializationException or DllNotFoundException or BadImageFormatException or EntryPointNotFoundException)
        {
            string reason = failure.GetBaseException().Message.Split('\n')[0].Split(". ")[0].Trim();
            Console.Error.WriteLine($"No picture: ScottPlot's native graphics libraries cannot be loaded here ({reason}).");
        }

        return null;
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
