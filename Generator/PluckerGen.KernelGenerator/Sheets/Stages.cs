using System.Text.RegularExpressions;

namespace PluckerGen.KernelGenerator;

/// <summary>
/// A kernel's body, cut where it waits for the divider. Each stage loops over a whole block of lines, so the processor
/// always has independent work at hand. What a later stage needs of an earlier one is kept on the stack or recomputed.
/// </summary>
internal sealed class Stages(Lanes lanes)
{
    private readonly List<CodeWriter> texts = [new()];
    private readonly List<Local> locals = [];

    public CodeWriter Current => texts[texts.Count - 1];

    public void Next() => texts.Add(new CodeWriter());

    /// <summary>Notes a local that was just declared, to be stored if a later stage uses it.</summary>
    public void Keep(string name) => locals.Add(new Local(name, texts.Count - 1, Lines(Current).Length, null));

    /// <summary>Notes a local that costs less to work out again than to store.</summary>
    public void Recompute(string name, Number recipe) => locals.Add(new Local(name, texts.Count - 1, 0, recipe.ToString()));

    /// <summary>Each stage's statements, and how many scalars a group needs at the pointer <c>kept</c>.</summary>
    public (string[][] Statements, int KeptPerGroup) Link()
    {
        List<Local> kept = [];
        string[][] preludes = [.. texts.Select((_, stage) => Prelude(stage, kept))];
        return ([.. texts.Select((text, stage) => (string[])[.. preludes[stage], .. WithStores(stage, kept)])], kept.Count * lanes.Count);
    }

    private static string[] Lines(CodeWriter text) => text.ToString().TrimEnd('\n').Split('\n');

    private static IEnumerable<string> Words(string code) => Regex.Matches(Regex.Replace(code, "//.*", ""), @"\w+").Cast<Match>().Select(word => word.Value);

    private string[] Prelude(int stage, List<Local> kept)
    {
        HashSet<string> used = [.. Words(texts[stage].ToString())];
        List<string> prelude = [];
        foreach (Local local in Enumerable.Reverse(locals).Where(local => local.Stage < stage && used.Contains(local.Name)))
        {
            if (local.Recipe is null && !kept.Contains(local))
            {
                kept.Add(local);
            }

            used.UnionWith(Words(local.Recipe ?? ""));
            prelude.Insert(0, $"{lanes.Type} {local.Name} = {local.Recipe ?? lanes.Load("kept", Slot(kept, local))};");
        }

        return [.. prelude];
    }

    // A value is stored as soon as it is known, which frees its register.
    private IEnumerable<string> WithStores(int stage, List<Local> kept) => Lines(texts[stage]).SelectMany((line, index) => kept
        .Where(local => local.Stage == stage && local.Line == index + 1)
        .Select(local => lanes.Store(local.Name, "kept", Slot(kept, local)))
        .Prepend(line));

    private string Slot(List<Local> kept, Local local) => $"{kept.IndexOf(local) * lanes.Count}";

    private sealed record Local(string Name, int Stage, int Line, string? Recipe);
}
