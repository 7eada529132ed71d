namespace PluckerGen.Kernels;

/// <summary>
/// Where a kernel stopped: after the block that starts at line <see cref="First"/>. Bit k of <see cref="Rare"/> says
/// that line k of that block was stored unchanged, and still needs the careful path.
/// </summary>
internal readonly struct KernelStop(int first, int lines, ulong rare)
{
    /// <summary>The most lines in a block: one for each bit.</summary>
    public const int Block = 64;

    public int First => first;

    public int Done => first + lines;

    public ulong Rare => rare;
}
