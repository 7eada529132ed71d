namespace PluckerGen.KernelGenerator;

/// <summary>For halves that lie in two arrays. Each has its own pointer, and its own transpose whose locals take its name.</summary>
internal sealed class SplitTranspose(Func<string, ITranspose> ofHalf) : ITranspose
{
    public const string Directions = nameof(Directions), Moments = nameof(Moments);

    public void Load(CodeWriter code, string pointer, Number[] columns)
    {
        ofHalf(Directions).Load(code, pointer + Directions, [.. columns.Take(columns.Length / 2)]);
        ofHalf(Moments).Load(code, pointer + Moments, [.. columns.Skip(columns.Length / 2)]);
    }

    public IEnumerable<Output> Unload(CodeWriter code, string pointer, Number[] columns) =>
    [
        .. ofHalf(Directions).Unload(code, pointer + Directions, [.. columns.Take(columns.Length / 2)]),
        .. ofHalf(Moments).Unload(code, pointer + Moments, [.. columns.Skip(columns.Length / 2)]),
    ];
}
