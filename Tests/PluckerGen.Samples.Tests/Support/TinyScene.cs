namespace PluckerGen.Samples.Tests.Support;

/// <summary>Cameras at (0, 0, 0), (1, 0, 0) and (0, 1, 0) look along z at two lines in the plane z = 4.</summary>
internal static class TinyScene
{
    public static readonly IReadOnlyDictionary<string, string> Files = new Dictionary<string, string>
    {
        ["a.P"] = "10 0 0 0\n0 8 0 0\n0 0 1 0\n",
        ["b.P"] = "10 0 0 -10\n0 8 0 0\n0 0 1 0\n",
        ["c.P"] = "10 0 0 0\n0 8 0 -8\n0 0 1 0\n",
        ["a.lines"] = "2.5 2 5 6\n0 4 7.5 2\n",
        ["b.lines"] = "-2.5 4 5 2\n0 2 2.5 6\n",
        ["c.lines"] = "2.5 0 5 4\n0 2 7.5 0\n",
        ["nview-lines"] = "0 1 0\n1 0 *\n",
    };

    public static ScratchFolder Write()
    {
        var folder = new ScratchFolder();
        foreach (var (name, text) in Files)
        {
            File.WriteAllText(folder[name], text);
        }

        return folder;
    }
}
