using ScottPlot;

namespace PluckerGen.Benchmarks;

/// <summary>Draws the time per line for n = 3, in cache and on a frame.</summary>
internal static class Chart
{
    private static readonly (string Case, string Label, bool IsOurs)[] Rows =
    [
        ("Copy", "Memory copy", false), ("Parallel", "CorrectParallel", true), ("Batch", "Correct", true), ("Single", "Corrected()", true),
        ("PublishedInC", "Published, clang", false), ("PublishedInCSharp", "Published, C#", false),
    ];

    public static void Save(Figure[] figures, string path)
    {
        IGrouping<(string Suite, int Count), Figure>[] panels =
        [
            .. figures.Where(figure => figure.Suite.StartsWith("Frames", StringComparison.Ordinal) && figure.Count <= Data.Frame).GroupBy(figure => (figure.Suite, figure.Count)),
        ];
        if (panels.Length == 0)
        {
            return;
        }

        var chart = new Multiplot { Layout = new ScottPlot.MultiplotLayouts.Grid((panels.Length + 1) / 2, 2) };
        chart.AddPlots(panels.Length);
        double longest = panels.SelectMany(panel => panel).Where(figure => Rows.Any(row => row.Case == figure.Case)).Select(figure => figure.Nanoseconds).DefaultIfEmpty(1).Max();
        foreach ((int index, IGrouping<(string Suite, int Count), Figure> panel) in panels.Index())
        {
            string scalar = panel.Key.Suite.Contains("Single", StringComparison.Ordinal) ? "float" : "double";
            Draw(chart.GetPlot(index), $"{scalar}, {(panel.Key.Count == Data.Frame ? "1280×1024" : "4,096")} lines", [.. panel], longest);
        }

        chart.SavePng(path, 1000, 300 * ((panels.Length + 1) / 2));
        Console.WriteLine($"\nThe chart is in {path}.");
    }

    private static void Draw(Plot plot, string title, Figure[] figures, double longest)
    {
        Bar[] bars = [.. Rows.Index().SelectMany(row => figures.Where(figure => figure.Case == row.Item.Case).Select(figure => new Bar
        {
            Position = row.Index,
            Value = figure.Nanoseconds,
            Label = figure.Nanoseconds.ToString("F1", System.Globalization.CultureInfo.InvariantCulture),
            FillColor = Color.FromHex(row.Item.IsOurs ? "#1f6fb2" : "#a8adb3"),
            LineWidth = 0,
        }))];
        plot.Add.Bars(bars).Horizontal = true;
        plot.Axes.Left.SetTicks([.. Enumerable.Range(0, Rows.Length)], [.. Rows.Select(row => row.Label)]);
        plot.Axes.SetLimits(0, 1.15 * longest, -0.6, Rows.Length - 0.4);
        plot.HideGrid();
        plot.Title(title);
        plot.XLabel("nanoseconds per line");
    }
}
