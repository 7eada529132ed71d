namespace Samples;

internal static class Usage
{
    /// <summary>Answers a request for help, or refuses an argument, and returns the exit code.</summary>
    public static int Explain(string[] unexpected, string usage)
    {
        if (unexpected.Any(argument => argument is "--help" or "-h" or "-?"))
        {
            Console.WriteLine(usage);
            return 0;
        }

        Console.Error.WriteLine($"Unexpected argument '{unexpected[0]}'.");
        Console.Error.WriteLine(usage);
        return 2;
    }
}
