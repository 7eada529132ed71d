using Samples;

namespace Triangulation.Input;

/// <summary>The command line.</summary>
/// <param name="Tolerance">In pixels.</param>
internal sealed record Options(string? Folder, string? Output, string? Reference, Limits Limits, double Tolerance = double.PositiveInfinity)
{
    public static Options Parse(string[] arguments)
    {
        var given = new CommandLine(arguments, ["--output", "--reference", "--tolerance", "--max-error", "--max-deviation"]);
        if (given.Path is null && given.Names.Contains("--reference"))
        {
            throw new OptionException("--reference needs the FOLDER whose lines it holds.");
        }

        double? tolerance = given.Number("--tolerance", "a number of pixels above zero, such as 3", pixels => pixels > 0);
        var limits = new Limits(Limit("--max-error", "pixels"), Limit("--max-deviation", "degrees"), NeedsOverlap: tolerance is not null);
        return new Options(given.Path, given.Text("--output"), given.Text("--reference"), limits, tolerance ?? double.PositiveInfinity);

        double? Limit(string option, string unit) =>
            given.Number(option, $"a number of {unit}, zero or more, such as 1.5", limit => limit >= 0);
    }
}
