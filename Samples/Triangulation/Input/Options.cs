using System.Globalization;

namespace Triangulation.Input;

internal sealed class OptionException(string message) : Exception(message);

/// <summary>The command line.</summary>
internal sealed record Options(string? Folder, string? Output, string? Reference, Limits Limits)
{
    private const string OutputOption = "--output", ReferenceOption = "--reference", MaxErrorOption = "--max-error", MaxDeviationOption = "--max-deviation";

    public static Options Parse(string[] arguments)
    {
        string? folder = null;
        Dictionary<string, string> values = [];
        for (int i = 0; i < arguments.Length; i++)
        {
            string[] parts = arguments[i].Split('=', 2);
            if (parts[0] is OutputOption or ReferenceOption or MaxErrorOption or MaxDeviationOption)
            {
                string value = parts.ElementAtOrDefault(1) ?? arguments.ElementAtOrDefault(++i) ?? "";
                if (string.IsNullOrWhiteSpace(value) || value.StartsWith("--", StringComparison.Ordinal))
                {
                    throw new OptionException($"{parts[0]} needs a value.");
                }

                if (!values.TryAdd(parts[0], value))
                {
                    throw new OptionException($"{parts[0]} is given twice.");
                }
            }
            else
            {
                folder = folder is null && arguments[i] is not ("" or ['-', ..]) ? arguments[i] : throw new OptionException($"Unexpected argument '{arguments[i]}'.");
            }
        }

        if (folder is null && values.ContainsKey(ReferenceOption))
        {
            throw new OptionException($"{ReferenceOption} needs the FOLDER whose lines it holds.");
        }

        return new Options(folder, values.GetValueOrDefault(OutputOption), values.GetValueOrDefault(ReferenceOption),
            new Limits(Limit(values, MaxErrorOption, "pixels"), Limit(values, MaxDeviationOption, "degrees")));
    }

    private static double? Limit(Dictionary<string, string> values, string option, string unit)
    {
        if (!values.TryGetValue(option, out string? text))
        {
            return null;
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double limit) && limit >= 0
            ? limit
            : throw new OptionException($"{option} needs a number of {unit}, zero or more, such as 1.5, but found '{text}'.");
    }
}
