namespace PluckerGen.KernelGenerator;

/// <summary>
/// Transposes whole 512-bit registers with AVX-512's two-source permute. Each stage is given as which scalars each
/// register must hold, by their place in memory, and the permute indices follow from that.
/// </summary>
internal sealed class PermuteTranspose(VectorLanes lanes, int lineLength, string prefix) : ITranspose
{
    public void Load(CodeWriter code, string pointer, Number[] columns)
    {
        int[] strides = Strides();
        Register[] registers = [.. Dealt(1).Select((scalars, k) => Declare(code, $"in{prefix}{k}", lanes.Load(pointer, $"{k * lanes.Count}"), scalars))];
        foreach (int stride in strides.Skip(1))
        {
            registers = Rearrange(code, registers, stride, k => stride == lineLength ? columns[k].ToString() : $"in{prefix}By{stride}Part{k}");
        }
    }

    public IEnumerable<Output> Unload(CodeWriter code, string pointer, Number[] columns)
    {
        Register[] registers = [.. Dealt(lineLength).Select((scalars, k) => new Register(columns[k].ToString(), scalars))];
        foreach (int stride in Enumerable.Reverse(Strides()).Skip(1))
        {
            registers = Rearrange(code, registers, stride, k => stride == 1 ? $"out{prefix}{k}" : $"out{prefix}By{stride}Part{k}");
        }

        return registers.Select((register, k) => new Output(register.Name, pointer, $"{k * lanes.Count}"));
    }

    /// <summary>1, 2, 4 … while they divide the line, then the whole line.</summary>
    private int[] Strides() =>
        [.. Enumerable.Range(0, lineLength).Select(power => 1 << power).Where(stride => stride < lineLength && lineLength % stride == 0), lineLength];

    /// <summary>The registers that result from dealing the scalars into <paramref name="stride"/> piles.</summary>
    private int[][] Dealt(int stride)
    {
        int[] dealt = [.. Enumerable.Range(0, lineLength * lanes.Count).OrderBy(scalar => scalar % stride)];
        return [.. Enumerable.Range(0, lineLength).Select(k => dealt.Skip(k * lanes.Count).Take(lanes.Count).ToArray())];
    }

    private Register[] Rearrange(CodeWriter code, Register[] sources, int stride, Func<int, string> name) => [.. Dealt(stride).Select((wanted, k) =>
    {
        Register[] holders = [.. sources.Where(source => source.Scalars.Intersect(wanted).Any())];
        Register merged = holders[0];
        for (int next = 1; next < holders.Length; next++)
        {
            merged = Permute(code, next == holders.Length - 1 ? name(k) : $"{name(k)}Of{next + 1}", merged, holders[next], wanted);
        }

        return merged;
    })];

    private Register Permute(CodeWriter code, string name, Register lower, Register upper, int[] wanted)
    {
        int[] available = [.. lower.Scalars, .. upper.Scalars];
        int[] indices = [.. wanted.Select(scalar => Math.Max(0, Array.IndexOf(available, scalar)))];
        string control = $"Vector512.Create({string.Join(", ", indices)})";
        return Declare(code, name, $"Simd.Permute({lower.Name}, {control}, {upper.Name})", [.. indices.Select(index => available[index])]);
    }

    private Register Declare(CodeWriter code, string name, string value, int[] scalars)
    {
        code.Line($"{lanes.Type} {name} = {value};");
        return new Register(name, scalars);
    }

    private sealed record Register(string Name, int[] Scalars);
}
