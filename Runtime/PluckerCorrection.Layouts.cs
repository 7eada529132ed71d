using System.Numerics;
using PluckerGen.Batches;

namespace PluckerGen;

public static partial class PluckerCorrection
{
    /// <summary>Moves each line of two <c>[lines, n]</c> arrays to the nearest valid one.</summary>
    /// <param name="directions">Each line's direction in turn.</param>
    /// <param name="moments">Each line's moment in turn.</param>
    /// <param name="dimension">The number of coordinates in each half of a line, 2 or more.</param>
    /// <exception cref="ArgumentException">The arrays differ in length, overlap or do not hold whole halves.</exception>
    public static void CorrectSplit(Span<float> directions, Span<float> moments, int dimension) => Split(directions, moments, dimension, 1);

    /// <inheritdoc cref="CorrectSplit(Span{float}, Span{float}, int)"/>
    public static void CorrectSplit(Span<double> directions, Span<double> moments, int dimension) => Split(directions, moments, dimension, 1);

    /// <summary>Moves each line of two <c>[lines, n]</c> arrays to the nearest valid one, under a weight.</summary>
    /// <param name="directions">Each line's direction in turn.</param>
    /// <param name="moments">Each line's moment in turn.</param>
    /// <param name="dimension">The number of coordinates in each half of a line, 2 or more.</param>
    /// <param name="momentWeight">What moving the moment costs against moving the direction. 0 keeps the direction, +∞ the moment.</param>
    /// <exception cref="ArgumentException">The arrays differ in length, overlap or do not hold whole halves, or the weight is negative or NaN.</exception>
    public static void CorrectSplit(Span<float> directions, Span<float> moments, int dimension, float momentWeight) => Split(directions, moments, dimension, momentWeight);

    /// <inheritdoc cref="CorrectSplit(Span{float}, Span{float}, int, float)"/>
    public static void CorrectSplit(Span<double> directions, Span<double> moments, int dimension, double momentWeight) => Split(directions, moments, dimension, momentWeight);

    /// <summary>Moves each line of two arrays of vectors to the nearest valid one.</summary>
    /// <param name="directions">Each line's direction.</param>
    /// <param name="moments">Each line's moment.</param>
    /// <exception cref="ArgumentException">The arrays differ in length or overlap.</exception>
    public static void CorrectSplit(Span<Vector3> directions, Span<Vector3> moments) => CorrectSplit(directions, moments, 1);

    /// <summary>Moves each line of two arrays of vectors to the nearest valid one, under a weight.</summary>
    /// <remarks>This overload takes no dimension: a third argument of 3 is the weight.</remarks>
    /// <param name="directions">Each line's direction.</param>
    /// <param name="moments">Each line's moment.</param>
    /// <param name="momentWeight">What moving the moment costs against moving the direction. 0 keeps the direction, +∞ the moment.</param>
    /// <exception cref="ArgumentException">The arrays differ in length or overlap, or the weight is negative or NaN.</exception>
    public static unsafe void CorrectSplit(Span<Vector3> directions, Span<Vector3> moments, float momentWeight)
    {
        CheckSplit<Vector3>(directions, moments);
        fixed (Vector3* a = directions, b = moments)
        {
            Split((float*)a, (float*)b, directions.Length, 3, momentWeight);
        }
    }

    /// <summary>Moves each line of a tensor such as <c>[B, 6, H, W]</c> or <c>[B, H, W, 6]</c> to the nearest valid one.</summary>
    /// <param name="tensor">The numbers, dense and row-major.</param>
    /// <param name="shape">The length of each axis.</param>
    /// <param name="axis">The axis that holds the direction, then the moment. A negative one counts from the end.</param>
    /// <exception cref="ArgumentException">The shape does not fill the tensor, or the axis cannot hold a line.</exception>
    public static void CorrectAlongAxis(Span<float> tensor, ReadOnlySpan<int> shape, int axis) => AlongAxis(tensor, shape, axis, 1);

    /// <inheritdoc cref="CorrectAlongAxis(Span{float}, ReadOnlySpan{int}, int)"/>
    public static void CorrectAlongAxis(Span<double> tensor, ReadOnlySpan<int> shape, int axis) => AlongAxis(tensor, shape, axis, 1);

    /// <summary>Moves each line of a tensor such as <c>[B, 6, H, W]</c> or <c>[B, H, W, 6]</c> to the nearest valid one, under a weight.</summary>
    /// <param name="tensor">The numbers, dense and row-major.</param>
    /// <param name="shape">The length of each axis.</param>
    /// <param name="axis">The axis that holds the direction, then the moment. A negative one counts from the end.</param>
    /// <param name="momentWeight">What moving the moment costs against moving the direction. 0 keeps the direction, +∞ the moment.</param>
    /// <exception cref="ArgumentException">The shape does not fill the tensor, or the axis cannot hold a line, or the weight is negative or NaN.</exception>
    public static void CorrectAlongAxis(Span<float> tensor, ReadOnlySpan<int> shape, int axis, float momentWeight) => AlongAxis(tensor, shape, axis, momentWeight);

    /// <inheritdoc cref="CorrectAlongAxis(Span{float}, ReadOnlySpan{int}, int, float)"/>
    public static void CorrectAlongAxis(Span<double> tensor, ReadOnlySpan<int> shape, int axis, double momentWeight) => AlongAxis(tensor, shape, axis, momentWeight);

    private static unsafe void Split<T>(Span<T> directions, Span<T> moments, int dimension, double momentWeight) where T : unmanaged
    {
        Arguments.CheckDimension(dimension);
        if (directions.Length % dimension != 0)
        {
            throw new ArgumentException($"{directions.Length} coordinates are not a whole number of directions of {dimension}.", nameof(directions));
        }

        CheckSplit<T>(directions, moments);
        fixed (T* a = directions, b = moments)
        {
            Split(a, b, directions.Length / dimension, dimension, momentWeight);
        }
    }

    private static unsafe void Split<T>(T* directions, T* moments, int count, int dimension, double momentWeight) where T : unmanaged
    {
        var lines = new Rows<T>(directions, moments, dimension);
        InterleavedLines.Correct(new Corrector<T>(CorrectionMethod.Lmpc, dimension, momentWeight), lines, lines, count);
    }

    private static void CheckSplit<T>(ReadOnlySpan<T> directions, ReadOnlySpan<T> moments)
    {
        if (moments.Length != directions.Length)
        {
            throw new ArgumentException($"The moments have length {moments.Length}, but the directions {directions.Length}.", nameof(moments));
        }

        if (directions.Overlaps(moments))
        {
            throw new ArgumentException("The moments must not overlap the directions.", nameof(moments));
        }
    }

    private static void AlongAxis<T>(Span<T> tensor, ReadOnlySpan<int> shape, int axis, double momentWeight) where T : unmanaged
    {
        (int dimension, int stride) = TensorAxis.Of(tensor.Length, shape, axis);
        var corrector = new Corrector<T>(CorrectionMethod.Lmpc, dimension, momentWeight);
        if (stride == 1)
        {
            InterleavedLines.Correct(corrector, tensor);
        }
        else
        {
            PlanarLines.Correct(corrector, tensor, stride);
        }
    }
}
