using PluckerGen.Batches;

namespace PluckerGen;

/// <summary>Moves lines in plain arrays, of any dimension, to the nearest ones whose direction and moment are orthogonal.</summary>
/// <remarks>
/// It works in place, by the default method. A line that is not finite is left as it is. Nothing is written if an argument is bad.
/// </remarks>
public static partial class PluckerCorrection
{
    /// <summary>Moves one line to the nearest valid one.</summary>
    /// <param name="direction">The direction: n coordinates, n being 2 or more.</param>
    /// <param name="moment">The moment: n coordinates that do not overlap the direction.</param>
    /// <exception cref="ArgumentException">The halves are too short, differ in length or overlap.</exception>
    public static void Correct(Span<float> direction, Span<float> moment) => CorrectLine(direction, moment, 1);

    /// <inheritdoc cref="Correct(Span{float}, Span{float})"/>
    public static void Correct(Span<double> direction, Span<double> moment) => CorrectLine(direction, moment, 1);

    /// <summary>Moves one line to the nearest valid one, under a weight.</summary>
    /// <param name="direction">The direction: n coordinates, n being 2 or more.</param>
    /// <param name="moment">The moment: n coordinates that do not overlap the direction.</param>
    /// <param name="momentWeight">What moving the moment costs against moving the direction. 0 keeps the direction, +∞ the moment.</param>
    /// <exception cref="ArgumentException">The halves are too short, differ in length or overlap, or the weight is negative or NaN.</exception>
    public static void Correct(Span<float> direction, Span<float> moment, float momentWeight) => CorrectLine(direction, moment, momentWeight);

    /// <inheritdoc cref="Correct(Span{float}, Span{float}, float)"/>
    public static void Correct(Span<double> direction, Span<double> moment, double momentWeight) => CorrectLine(direction, moment, momentWeight);

    /// <summary>Moves each line of a <c>[lines, 2n]</c> table to the nearest valid one.</summary>
    /// <param name="coordinates">Each line in turn: its direction, then its moment.</param>
    /// <param name="dimension">The number of coordinates in each half of a line, 2 or more.</param>
    /// <exception cref="ArgumentException">The table does not hold whole lines of this dimension.</exception>
    public static void CorrectInterleaved(Span<float> coordinates, int dimension) => Interleaved(coordinates, dimension, 1);

    /// <inheritdoc cref="CorrectInterleaved(Span{float}, int)"/>
    public static void CorrectInterleaved(Span<double> coordinates, int dimension) => Interleaved(coordinates, dimension, 1);

    /// <summary>Moves each line of a <c>[lines, 2n]</c> table to the nearest valid one, under a weight.</summary>
    /// <param name="coordinates">Each line in turn: its direction, then its moment.</param>
    /// <param name="dimension">The number of coordinates in each half of a line, 2 or more.</param>
    /// <param name="momentWeight">What moving the moment costs against moving the direction. 0 keeps the direction, +∞ the moment.</param>
    /// <exception cref="ArgumentException">The table does not hold whole lines of this dimension, or the weight is negative or NaN.</exception>
    public static void CorrectInterleaved(Span<float> coordinates, int dimension, float momentWeight) => Interleaved(coordinates, dimension, momentWeight);

    /// <inheritdoc cref="CorrectInterleaved(Span{float}, int, float)"/>
    public static void CorrectInterleaved(Span<double> coordinates, int dimension, double momentWeight) => Interleaved(coordinates, dimension, momentWeight);

    /// <summary>Moves each line of a <c>[2n, lines]</c> table to the nearest valid one.</summary>
    /// <remarks>This takes one map. For a batch of them, such as <c>[B, 6, H, W]</c>, use <see cref="CorrectAlongAxis(Span{float}, ReadOnlySpan{int}, int)"/>.</remarks>
    /// <param name="coordinates">Each coordinate in turn, for all lines: first those of the direction, then those of the moment.</param>
    /// <param name="dimension">The number of coordinates in each half of a line, 2 or more.</param>
    /// <exception cref="ArgumentException">The table does not hold whole lines of this dimension.</exception>
    public static void CorrectPlanar(Span<float> coordinates, int dimension) => Planar(coordinates, dimension, 1);

    /// <inheritdoc cref="CorrectPlanar(Span{float}, int)"/>
    public static void CorrectPlanar(Span<double> coordinates, int dimension) => Planar(coordinates, dimension, 1);

    /// <summary>Moves each line of a <c>[2n, lines]</c> table to the nearest valid one, under a weight.</summary>
    /// <remarks>This takes one map. For a batch of them, such as <c>[B, 6, H, W]</c>, use <see cref="CorrectAlongAxis(Span{float}, ReadOnlySpan{int}, int)"/>.</remarks>
    /// <param name="coordinates">Each coordinate in turn, for all lines: first those of the direction, then those of the moment.</param>
    /// <param name="dimension">The number of coordinates in each half of a line, 2 or more.</param>
    /// <param name="momentWeight">What moving the moment costs against moving the direction. 0 keeps the direction, +∞ the moment.</param>
    /// <exception cref="ArgumentException">The table does not hold whole lines of this dimension, or the weight is negative or NaN.</exception>
    public static void CorrectPlanar(Span<float> coordinates, int dimension, float momentWeight) => Planar(coordinates, dimension, momentWeight);

    /// <inheritdoc cref="CorrectPlanar(Span{float}, int, float)"/>
    public static void CorrectPlanar(Span<double> coordinates, int dimension, double momentWeight) => Planar(coordinates, dimension, momentWeight);

    private static void CorrectLine<T>(Span<T> direction, Span<T> moment, double momentWeight) where T : unmanaged
    {
        Arguments.CheckHalves<T>(direction, moment);
        new Corrector<T>(CorrectionMethod.Lmpc, direction.Length, momentWeight).CorrectLine(direction, moment);
    }

    private static void Interleaved<T>(Span<T> coordinates, int dimension, double momentWeight) where T : unmanaged =>
        InterleavedLines.Correct(new Corrector<T>(CorrectionMethod.Lmpc, dimension, momentWeight), coordinates);

    private static void Planar<T>(Span<T> coordinates, int dimension, double momentWeight) where T : unmanaged =>
        PlanarLines.Correct(new Corrector<T>(CorrectionMethod.Lmpc, dimension, momentWeight), coordinates);
}
