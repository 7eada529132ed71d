namespace Samples;

internal static class Usage
{
    public static bool IsAskedFor(string[] arguments) => arguments.Any(argument => argument is "--help" or "-h" or "-?");

    /// <summary>Answers a request for help, or refuses an argument, and returns the exit code.</summary>
    public static int Explain(string[] unexpected, string usage)
    {
        if (IsAskedFor(unexpected))
        {
            Console.WriteLine(usage);
            return 0;
        }

        return Refuse($"Unexpected argument '{unexpected[0]}'.", usage);
    }

    /// <summary>Says what is wrong with the command line, and returns the exit code.</summary>
    public static int Refuse(string problem, string usage)
    {
        Console.Error.WriteLine(problem);
        Console.Error.WriteLine(usage);
        return 2;
    }
}
