using System.Globalization;

namespace Samples;

internal sealed class OptionException(string message) : Exception(message);

/// <summary>At most one path, switches, and options written as <c>--name value</c> or <c>--name=value</c>, in any order.</summary>
internal sealed class CommandLine
{
    private readonly Dictionary<string, string> given = [];

    public CommandLine(string[] arguments, string[] options, params string[] switches)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            string argument = arguments[i];
            string[] parts = argument.Split('=', 2);
            if (options.Contains(parts[0]))
            {
                string value = parts.ElementAtOrDefault(1) ?? arguments.ElementAtOrDefault(++i) ?? "";
                bool isMissing = string.IsNullOrWhiteSpace(value) || value.StartsWith("--", StringComparison.Ordinal);
                Add(parts[0], isMissing ? throw new OptionException($"{parts[0]} needs a value.") : value);
            }
            else if (switches.Contains(argument))
            {
                Add(argument, "");
            }
            else
            {
                bool isPath = Path is null && argument is not ("" or ['-', ..]);
                Path = isPath ? argument : throw new OptionException($"Unexpected argument '{argument}'.");
            }
        }
    }

    public string? Path { get; }

    public IEnumerable<string> Names => given.Keys;

    public string? Text(string option) => given.GetValueOrDefault(option);

    /// <summary>Null if the option was not given. Infinity may be written as Python writes it.</summary>
    public double? Number(string option, string wanted, Func<double, bool> isAllowed) => Text(option) switch
    {
        null => null,
        "inf" when isAllowed(double.PositiveInfinity) => double.PositiveInfinity,
        var text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && isAllowed(value) => value,
        var text => throw new OptionException($"{option} needs {wanted}, but found '{text}'."),
    };

    private void Add(string name, string value)
    {
        if (!given.TryAdd(name, value))
        {
            throw new OptionException($"{name} is given twice.");
        }
    }
}
