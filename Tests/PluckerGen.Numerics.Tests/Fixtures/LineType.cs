using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PluckerGen.Numerics.Tests.Fixtures;

public enum BatchCall
{
    InPlace,
    IntoAnother,
    Parallel,
}

/// <summary>One generated struct, seen through arrays of <c>double</c>. A null weight calls the overload without one.</summary>
public abstract class LineType
{
    private static readonly Dictionary<string, LineType> ByName = typeof(LineType).Assembly.GetTypes()
        .SelectMany(type => type.GetInterfaces())
        .Where(line => line.IsGenericType && line.GetGenericTypeDefinition() == typeof(ILine<,>))
        .ToDictionary(line => line.GenericTypeArguments[0].Name, line => (LineType)Activator.CreateInstance(typeof(LineType<,>).MakeGenericType(line.GenericTypeArguments)));

    public static TheoryData<string> All => Where(_ => true);

    public static TheoryData<string> Lmpc => Where(type => type.Method == CorrectionMethod.Lmpc);

    public static TheoryData<string> Svd => Where(type => type.Method != CorrectionMethod.Lmpc);

    public abstract int Dimension { get; }

    public abstract CorrectionMethod Method { get; }

    public abstract bool IsSingle { get; }

    public double Epsilon => Math.ScaleB(1, IsSingle ? -23 : -52);

    /// <summary>The promised error, e.</summary>
    public double Bound => (Dimension <= 16 ? 8 : 2 * Math.Sqrt(Dimension)) * Epsilon;

    public static LineType Named(string name) => ByName[name];

    public double Round(double value) => IsSingle ? (float)value : value;

    public double[] Round(IEnumerable<double> values) => [.. values.Select(Round)];

    public abstract double[] Corrected(double[] line, double? weight = null);

    public abstract double[] Correct(BatchCall form, double[] lines, double? weight = null);

    public abstract double[] WithUnitDirection(double[] line);

    public abstract double KleinResidual(double[] line);

    public abstract bool IsValid(double[] line, double? tolerance = null);

    public abstract bool IsValid(double[] line, double tolerance, double sceneSize);

    /// <summary>The bytes allocated by a pass of every call but the parallel one over these lines.</summary>
    public abstract long BytesAllocated(double[] lines);

    private static TheoryData<string> Where(Func<LineType, bool> isWanted) => [.. ByName.Where(pair => isWanted(pair.Value)).Select(pair => pair.Key)];
}

internal sealed class LineType<TLine, T> : LineType
    where TLine : unmanaged, ILine<TLine, T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    public override int Dimension => Unsafe.SizeOf<TLine>() / Unsafe.SizeOf<T>() / 2;

    public override CorrectionMethod Method => typeof(TLine).GetCustomAttribute<PluckerAttribute>().Method;

    public override bool IsSingle => typeof(T) == typeof(float);

    public override double[] Corrected(double[] line, double? weight = null) =>
        Values([weight is { } w ? Lines(line)[0].Corrected(T.CreateTruncating(w)) : Lines(line)[0].Corrected()]);

    public override double[] Correct(BatchCall form, double[] lines, double? weight = null)
    {
        // One line more than is needed, which must stay as it is.
        TLine[] source = Lines(lines), guard = Lines([.. Enumerable.Repeat(7.0, 2 * Dimension)]);
        TLine[] destination = [.. form == BatchCall.IntoAnother ? new TLine[source.Length] : source, .. guard];
        Memory<TLine> target = destination.AsMemory(0, source.Length);
        T w = T.CreateTruncating(weight ?? 0);
        Action run = (form, weight) switch
        {
            (BatchCall.InPlace, null) => () => TLine.Correct(target.Span),
            (BatchCall.InPlace, _) => () => TLine.Correct(target.Span, w),
            (BatchCall.IntoAnother, null) => () => TLine.Correct(source, destination),
            (BatchCall.IntoAnother, _) => () => TLine.Correct(source, destination, w),
            (_, null) => () => TLine.CorrectParallel(target),
            _ => () => TLine.CorrectParallel(target, w),
        };
        run();

        Bits.Equal(Values(guard), Values([destination[^1]]));
        Bits.Equal(lines, Values(source));
        return Values(target.Span);
    }

    public override double[] WithUnitDirection(double[] line) => Values([Lines(line)[0].WithUnitDirection()]);

    public override double KleinResidual(double[] line) => double.CreateTruncating(Lines(line)[0].KleinResidual());

    public override bool IsValid(double[] line, double? tolerance = null) =>
        tolerance is { } limit ? Lines(line)[0].IsValid(T.CreateTruncating(limit)) : Lines(line)[0].IsValid();

    public override bool IsValid(double[] line, double tolerance, double sceneSize) => Lines(line)[0].IsValid(T.CreateTruncating(tolerance), T.CreateTruncating(sceneSize));

    public override long BytesAllocated(double[] lines)
    {
        TLine[] source = Lines(lines), destination = new TLine[source.Length];
        T weight = T.CreateTruncating(0.3);
        long before = GC.GetAllocatedBytesForCurrentThread();
        TLine.Correct(source, destination);
        TLine.Correct(source, destination, weight);
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = source[i].IsValid() || T.IsZero(source[i].KleinResidual()) ? source[i].Corrected(weight) : source[i].Corrected();
            destination[i] = source[i].WithUnitDirection();
        }

        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static TLine[] Lines(double[] values) => MemoryMarshal.Cast<T, TLine>([.. values.Select(T.CreateTruncating)]).ToArray();

    private static double[] Values(ReadOnlySpan<TLine> lines) => [.. MemoryMarshal.Cast<TLine, T>(lines).ToArray().Select(double.CreateTruncating)];
}
