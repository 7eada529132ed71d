using System.CodeDom.Compiler;
using System.Numerics;
using System.Reflection;

namespace PluckerGen.Generator.Tests.Harness;

/// <summary>Finds a struct's generated methods by signature, such as <c>IsValid(T)</c>. The user's own are not found.</summary>
internal sealed class GeneratedMethods<TLine, T>
    where TLine : struct
    where T : INumber<T>
{
    private readonly Dictionary<string, MethodInfo> methods = typeof(TLine).GetMethods()
        .Where(method => method.GetCustomAttribute<GeneratedCodeAttribute>()?.Tool == "PluckerGen")
        .ToDictionary(method => $"{method.Name}({string.Join(", ", method.GetParameters().Select(TypeName))})");

    public delegate TResult Call<TResult>(ref TLine line);

    public delegate TResult Call<TArgument, TResult>(ref TLine line, TArgument argument) where TArgument : allows ref struct;

    public delegate TLine CallWithOutputs(ref TLine line, ReadOnlySpan<T> covariance, Span<T> correctedCovariance, out T squaredDistance);

    public IEnumerable<string> Signatures => methods.Keys;

    public TDelegate? Find<TDelegate>(string signature) where TDelegate : Delegate => methods.GetValueOrDefault(signature)?.CreateDelegate<TDelegate>();

    /// <summary>Each way to correct lines, as a call from a source to a destination that starts as a copy of it.</summary>
    public IEnumerable<(string Signature, bool IsWeighted, Action<TLine[], TLine[]> Run)> Corrections(T weight)
    {
        var options = new ParallelOptions();
        return new[]
        {
            Way<Call<TLine>>("Corrected()", (call, from, to) => Map(from, to, call, static (call, line) => call(ref line))),
            Way<Call<T, TLine>>("Corrected(T)", (call, from, to) => Map(from, to, (call, weight), static (with, line) => with.call(ref line, with.weight))),
            Way<Action<Span<TLine>>>("Correct(Span)", (call, _, to) => call(to)),
            Way<Action<Span<TLine>, T>>("Correct(Span, T)", (call, _, to) => call(to, weight)),
            Way<Action<ReadOnlySpan<TLine>, Span<TLine>>>("Correct(ReadOnlySpan, Span)", (call, from, to) => call(from, Cleared(to))),
            Way<Action<ReadOnlySpan<TLine>, Span<TLine>, T>>("Correct(ReadOnlySpan, Span, T)", (call, from, to) => call(from, Cleared(to), weight)),
            Way<Action<Memory<TLine>>>("CorrectParallel(Memory)", (call, _, to) => call(to)),
            Way<Action<Memory<TLine>, T>>("CorrectParallel(Memory, T)", (call, _, to) => call(to, weight)),
            Way<Action<Memory<TLine>, ParallelOptions>>("CorrectParallel(Memory, ParallelOptions)", (call, _, to) => call(to, options)),
            Way<Action<Memory<TLine>, T, ParallelOptions>>("CorrectParallel(Memory, T, ParallelOptions)", (call, _, to) => call(to, weight, options)),
        }.SelectMany(way => way);
    }

    private static string TypeName(ParameterInfo parameter) =>
        parameter.ParameterType == typeof(T) ? "T"
        : parameter.ParameterType == typeof(T).MakeByRefType() ? "out T"
        : parameter.ParameterType.Name.Split('`')[0];

    private static void Map<TState>(TLine[] from, TLine[] to, TState state, Func<TState, TLine, TLine> correct)
    {
        for (int i = 0; i < from.Length; i++)
        {
            to[i] = correct(state, from[i]);
        }
    }

    // Other state must come from the source, not be left over in the destination.
    private static TLine[] Cleared(TLine[] lines)
    {
        Array.Clear(lines);
        return lines;
    }

    private (string, bool, Action<TLine[], TLine[]>)[] Way<TDelegate>(string signature, Action<TDelegate, TLine[], TLine[]> run) where TDelegate : Delegate =>
        Find<TDelegate>(signature) is { } call ? [(signature, signature.Contains('T', StringComparison.Ordinal), (from, to) => run(call, from, to))] : [];
}
