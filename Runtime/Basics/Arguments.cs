using System.Runtime.CompilerServices;

namespace PluckerGen.Basics;

/// <summary>Argument checks. Parameters are named as in the public members, so that exceptions name them rightly.</summary>
internal static class Arguments
{
    private const string NegativeMessage = "The value must be zero or more, and not NaN.";

    // Unity's Burst, which gets the netstandard2.1 build, can throw only an exception that is made in place, from literals.
    public static void CheckWeight(double momentWeight)
    {
        if (!(momentWeight >= 0))
        {
#if NETSTANDARD2_1
            throw new ArgumentOutOfRangeException(nameof(momentWeight), NegativeMessage);
#else
            throw Negative(nameof(momentWeight), momentWeight);
#endif
        }
    }

    public static void CheckTolerance(double tolerance)
    {
        if (!(tolerance >= 0))
        {
#if NETSTANDARD2_1
            throw new ArgumentOutOfRangeException(nameof(tolerance), NegativeMessage);
#else
            throw Negative(nameof(tolerance), tolerance);
#endif
        }
    }

    public static void CheckSceneSize(double sceneSize)
    {
        if (!(sceneSize >= 0))
        {
#if NETSTANDARD2_1
            throw new ArgumentOutOfRangeException(nameof(sceneSize), NegativeMessage);
#else
            throw Negative(nameof(sceneSize), sceneSize);
#endif
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckDestination<TLine>(ReadOnlySpan<TLine> source, ReadOnlySpan<TLine> destination)
    {
        if (destination.Length < source.Length)
        {
            throw TooShort(source.Length, destination.Length, nameof(destination));
        }

        if (source.Overlaps(destination) && source != destination.Slice(0, source.Length))
        {
            throw new ArgumentException("The destination must start where the source does, or not overlap it at all.", nameof(destination));
        }
    }

    public static void CheckRoom(int length, int needed, string name)
    {
        if (length < needed)
        {
            throw new ArgumentException(
                $"There is room for {length} numbers, but {needed} are needed. Pass an empty span if they are not wanted.", name);
        }
    }

    public static unsafe void CheckApart<T, TOther>(ReadOnlySpan<T> span, string name, ReadOnlySpan<TOther> other, string otherName)
        where T : unmanaged
    {
        if (span.IsEmpty || other.IsEmpty)
        {
            return;
        }

        fixed (T* start = span)
        fixed (byte* otherStart = &References.As<TOther, byte>(in other[0]))
        {
            if (start < otherStart + (long)other.Length * References.SizeOf<TOther>() && otherStart < start + span.Length)
            {
                throw new ArgumentException($"This span must not overlap {otherName}.", name);
            }
        }
    }

    public static void CheckHalves<T>(ReadOnlySpan<T> direction, ReadOnlySpan<T> moment) where T : unmanaged
    {
        if (direction.Length < 2)
        {
            throw new ArgumentException(
                $"A direction needs at least 2 coordinates, but this one has {direction.Length}.", nameof(direction));
        }

        if (moment.Length != direction.Length)
        {
            throw new ArgumentException(
                $"The moment has {moment.Length} coordinates, but the direction has {direction.Length}.", nameof(moment));
        }

        if (direction.Overlaps(moment))
        {
            throw new ArgumentException("The moment must not overlap the direction.", nameof(moment));
        }
    }

    public static void CheckDimension(int dimension)
    {
        if (dimension < 2)
        {
            throw new ArgumentOutOfRangeException(nameof(dimension), dimension, "The dimension must be at least 2.");
        }
    }

    /// <summary>The number of lines in a table, which must hold whole ones.</summary>
    public static int CountLines<T>(ReadOnlySpan<T> coordinates, int dimension)
    {
        CheckDimension(dimension);
        long lineLength = 2L * dimension;
        return coordinates.Length % lineLength == 0
            ? (int)(coordinates.Length / lineLength)
            : throw new ArgumentException(
                $"{coordinates.Length} coordinates are not a whole number of lines of {lineLength}. "
                + "The dimension is the length of one half: 3 for lines in space.",
                nameof(coordinates));
    }

    private static ArgumentException TooShort(int needed, int length, string name) =>
        new($"The destination holds {length} lines, but the source has {needed}.", name);

#if !NETSTANDARD2_1
    private static ArgumentOutOfRangeException Negative(string name, double value) => new(name, value, NegativeMessage);
#endif
}
