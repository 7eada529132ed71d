using Samples;

namespace Triangulation.Input;

/// <summary>The command line.</summary>
internal sealed record Options(string? Folder, string? Output, string? Reference, Limits Limits)
{
    public static Options Parse(string[] arguments)
    {
        var given = new CommandLine(arguments, ["--output", "--reference", "--max-error", "--max-deviation"]);
        if (given.Path is null && given.Names.Contains("--reference"))
        {
            throw new OptionException("--reference needs the FOLDER whose lines it holds.");
        }

        var limits = new Limits(Limit("--max-error", "pixels"), Limit("--max-deviation", "degrees"));
        return new Options(given.Path, given.Text("--output"), given.Text("--reference"), limits);

        double? Limit(string option, string unit) =>
            given.Number(option, $"a number of {unit}, zero or more, such as 1.5", limit => limit >= 0);
    }
}
