using System.ComponentModel;
using PluckerGen.Batches;
using PluckerGen.Careful;
using PluckerGen.Covariance;

namespace PluckerGen.CompilerServices;

/// <summary>For generated code: one line of any dimension and scale, as its direction followed by its moment.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Line
{
    /// <summary>Moves the line to the nearest valid one, with the bits that unrolled code gives.</summary>
    public static void Correct<T>(Span<T> line, CorrectionMethod method, double momentWeight) where T : unmanaged
    {
        // Unrolled code sends zero halves here, and whole tables of them are common.
        Arguments.CheckWeight(momentWeight);
        if (!Vectors.IsZero<T>(Moment(line)) && !Vectors.IsZero<T>(Direction(line)))
        {
            new Corrector<T>(method, line.Length / 2, momentWeight).CorrectLine(Direction(line), Moment(line));
        }
    }

    /// <summary>Moves a line of up to four dimensions to the nearest valid one by LMPC, through code that suits Unity's Burst.</summary>
    public static void CorrectShort<T>(Span<T> line, double momentWeight) where T : unmanaged
    {
        Arguments.CheckWeight(momentWeight);
        if (!Vectors.IsZero<T>(Moment(line)) && !Vectors.IsZero<T>(Direction(line)))
        {
            ShortLineCorrection.Correct(Direction(line), Moment(line), momentWeight);
        }
    }

    /// <summary>Moves the line to the most likely valid one.</summary>
    public static void Correct<T>(Span<T> line, ReadOnlySpan<T> covariance) where T : unmanaged =>
        CovarianceCorrection.Correct(Direction(line), Moment(line), covariance);

    /// <summary>Divides both halves by the length of the direction, unless that is zero or the line is not finite.</summary>
    public static void ScaleToUnitDirection<T>(Span<T> line) where T : unmanaged => CarefulMeasures.ScaleToUnitDirection(line);

    /// <summary>The dot product of the halves.</summary>
    public static T KleinResidual<T>(Span<T> line) where T : unmanaged =>
        Real.Round<T>(Vectors.Dot<T>(Direction(line), 1, Moment(line), 1));

    /// <summary>Whether the line is finite, and the cosine between its halves is within the tolerance.</summary>
    public static bool IsValid<T>(Span<T> line, double tolerance) where T : unmanaged => IsValid(line, tolerance, 0);

    /// <summary>Whether the line is valid, with the moment taken to be no shorter than the scene's size times the direction.</summary>
    public static bool IsValid<T>(Span<T> line, double tolerance, double sceneSize) where T : unmanaged
    {
        Arguments.CheckTolerance(tolerance);
        Arguments.CheckSceneSize(sceneSize);
        return CarefulMeasures.IsValid<T>(Direction(line), Moment(line), tolerance, sceneSize);
    }

    private static Span<T> Direction<T>(Span<T> line) => line.Slice(0, line.Length / 2);

    private static Span<T> Moment<T>(Span<T> line) => line.Slice(line.Length / 2, line.Length / 2);
}
