using System.ComponentModel;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif
using PluckerGen.Batches;
using PluckerGen.Geometry;
using PluckerGen.Kernels;

namespace PluckerGen.CompilerServices;

/// <summary>
/// For generated code: where a struct keeps its halves, so that kernels can work on it where it lies. Only the running
/// program can tell, since the runtime reorders fields and other generators add some.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly unsafe struct StructHalves<TLine, T>
    where TLine : struct
    where T : unmanaged
{
    private readonly int dimension, direction, moment;

    /// <param name="places">The coordinates that were read from a <see cref="Layout.NumberedView"/> of the struct.</param>
    public StructHalves(ReadOnlySpan<T> places)
    {
        int n = places.Length / 2;
        direction = StartOfRun(places.Slice(0, n));
        moment = StartOfRun(places.Slice(n));
        dimension = direction >= 0 && moment >= 0 && References.SizeOf<TLine>() % sizeof(T) == 0 ? n : 0;
    }

    /// <summary>Whether each half's scalars lie side by side, in order. The methods need that.</summary>
    public bool IsKnown => dimension >= 2;

    /// <summary>Whether the halves are known, and this processor has vectors that beat unrolled scalar code on a long line.</summary>
    public bool SuitsVectors => IsKnown && Simd.RegisterBits > 0;

    /// <summary>Corrects lines, and carries their other state over.</summary>
    public void Correct(ReadOnlySpan<TLine> source, Span<TLine> destination, CorrectionMethod method, double momentWeight)
    {
        CheckKnown();
        Arguments.CheckDestination<TLine>(source, destination);
        StructLines.Correct(new Corrector<T>(method, dimension, momentWeight), source, destination, direction, moment);
    }

    /// <summary>Gives the distance of each line in space from a point's 3 numbers, or from a line's 6.</summary>
    public void Measure(ReadOnlySpan<TLine> lines, ReadOnlySpan<T> target, Span<T> distances)
    {
        GeometryBatch.CheckDistances(lines, distances);
        GeometryBatch.CheckTarget(target);
        InSpace().Measure(lines, lines.Length, target, distances);
    }

    /// <summary>Transforms lines in space, and carries their other state over.</summary>
    public void Transform(ReadOnlySpan<TLine> source, Span<TLine> destination, ReadOnlySpan<T> matrix, bool isAffine)
    {
        GeometryBatch.CheckTransform(source, destination, matrix);
        InSpace().Transform(source, destination, source.Length, matrix, isAffine);
    }

    /// <summary>Corrects one line, with the vector lanes along it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)] // Inlined, its returns would meet in one more copy.
    public TLine Corrected(in TLine line, CorrectionMethod method, double momentWeight)
    {
        CheckKnown();
#if NET
        // An aligned result is copied out sooner. Only the stack is pointed at, and the collector does not move that.
        Unsafe.SkipInit(out Padded space);
        ref TLine result = ref RuntimeHelpers.IsReferenceOrContainsReferences<TLine>()
            ? ref space.Line
            : ref Unsafe.AsRef<TLine>(Simd.Aligned((T*)Unsafe.AsPointer(ref space)));
        if (References.SizeOf<TLine>() != 2 * dimension * sizeof(T))
        {
            result = line;
        }
#else
        TLine result = line;
#endif

        // The kernel reads the original, since loads from a fresh copy would wait for its stores.
        fixed (T* from = &References.As<TLine, T>(in line), to = &References.As<TLine, T>(in result))
        {
            Corrector<T>.CorrectOne(from + direction, from + moment, to + direction, to + moment, dimension, method, momentWeight);
        }

#if NET
        if (Vector256.IsHardwareAccelerated && !RuntimeHelpers.IsReferenceOrContainsReferences<TLine>()
            && Unsafe.SizeOf<TLine>() is > 128 and <= RegisterCopy.Size && Unsafe.SizeOf<TLine>() % Vector256<byte>.Count == 0)
        {
            return RegisterCopy.Read<TLine>(Unsafe.AsPointer(ref result));
        }
#endif
        return result;
    }

    /// <summary>Where scalars with these numbers start, or −1 if they do not follow one another inside the struct.</summary>
    private static int StartOfRun(ReadOnlySpan<T> places)
    {
        int start = places.IsEmpty ? -1 : (int)Real.Widen(places[0]) - 1;
        for (int i = 0; i < places.Length; i++)
        {
            if (Real.Widen(places[i]) != start + i + 1 || start + i >= References.SizeOf<TLine>() / sizeof(T))
            {
                return -1;
            }
        }

        return start;
    }

    private ManyLines<T> InSpace() => dimension == 3
        ? new(direction, moment, References.SizeOf<TLine>() / sizeof(T), Simd.RegisterBits)
        : throw new InvalidOperationException($"The halves of {typeof(TLine)} are not each three scalars side by side.");

    private void CheckKnown()
    {
        if (!IsKnown)
        {
            ThrowUnknown();
        }
    }

    private static void ThrowUnknown() => throw new InvalidOperationException($"The halves of {typeof(TLine)} do not each lie side by side.");

#if NET
    /// <summary>Room for a line at any alignment.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Padded
    {
        public TLine Line;
        public RegisterCopy Slack;
    }
#endif
}
