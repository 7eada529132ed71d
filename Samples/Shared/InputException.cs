namespace Samples;

/// <summary>A fault in the user's files. The place is a path, or path:line.</summary>
internal sealed class InputException(string place, string problem) : Exception($"{place}: {problem}")
{
    /// <summary>Runs a file system call, and restates its failure for the user.</summary>
    public static T WhileReading<T>(string path, Func<string, T> read)
    {
        try
        {
            return read(path);
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(path, "this file is missing.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, $"cannot be read. {failure.Message}");
        }
    }
}
