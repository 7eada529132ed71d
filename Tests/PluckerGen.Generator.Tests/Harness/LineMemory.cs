using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PluckerGen.Generator.Tests.Harness;

/// <summary>Makes lines of any struct, and reads them back.</summary>
internal sealed class LineMemory<TLine, T>(Slot[] coordinates)
    where TLine : struct
    where T : INumber<T>
{
    private readonly Slot[] otherState = [.. Slot.AllOf(typeof(TLine)).Where(slot => !coordinates.Any(slot.Overlaps))];

    /// <summary>A line with these coordinates, whose other state is all set and differs from its neighbours'.</summary>
    public TLine Create(double[] values, int index)
    {
        TLine line = default;
        foreach ((Slot slot, double value) in coordinates.Zip(values))
        {
            slot.In<TLine, T>(ref line) = T.CreateTruncating(value);
        }

        foreach (Slot slot in otherState)
        {
            if (slot.IsReference)
            {
                slot.In<TLine, object>(ref line) = Instance(slot.Type, index);
            }
            else
            {
                Bytes(slot, ref line).Fill((byte)(1 + (index + slot.Offset) % 100));
            }
        }

        return line;
    }

    public double[] Coordinates(TLine line) => [.. coordinates.Select(slot => double.CreateTruncating(slot.In<TLine, T>(ref line)))];

    public bool HaveSameCoordinates(TLine first, TLine second) => coordinates.All(slot => AreSame(slot, ref first, ref second));

    public bool HaveSameOtherState(TLine first, TLine second) => otherState.All(slot => AreSame(slot, ref first, ref second));

    private static bool AreSame(Slot slot, ref TLine first, ref TLine second) => slot.IsReference
        ? ReferenceEquals(slot.In<TLine, object>(ref first), slot.In<TLine, object>(ref second))
        : Bytes(slot, ref first).SequenceEqual(Bytes(slot, ref second));

    private static Span<byte> Bytes(Slot slot, ref TLine line) => MemoryMarshal.CreateSpan(ref slot.In<TLine, byte>(ref line), slot.Size);

    private static object Instance(Type type, int index) =>
        type.IsAssignableFrom(typeof(string)) ? $"line {index}"
        : type == typeof(Action) ? new Action(() => GC.KeepAlive(index))
        : type.IsArray ? Array.CreateInstanceFromArrayType(type, 1)
        : RuntimeHelpers.GetUninitializedObject(type);
}
