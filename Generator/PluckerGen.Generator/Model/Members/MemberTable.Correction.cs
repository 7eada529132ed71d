using static PluckerGen.Generator.Model.Members.MemberType;

namespace PluckerGen.Generator.Model.Members;

// The members that every line gets.
internal static partial class MemberTable
{
    private const string NearestValid = "the nearest line whose direction and moment are orthogonal";
    private const string BadWeight = "The weight is negative or NaN.";
    private const string BadDestination = "The destination is too short, or partly overlaps the source.";

    public static readonly GeneratedMember Corrected = Core.Instance(
        Line, "Corrected",
        new("The nearest line whose direction and moment are orthogonal. A line that is not finite comes back as it is."));

    public static readonly GeneratedMember CorrectedWeighted = Corrected.With(
        MomentWeight,
        new("The nearest line whose direction and moment are orthogonal, with a weight on the moment's squared distance.", BadWeight));

    public static readonly GeneratedMember WithUnitDirection = Core.Instance(
        Line, "WithUnitDirection",
        new("This line with its direction and moment divided by the direction's length. If that is zero, the line comes back as it is."));

    public static readonly GeneratedMember KleinResidual = Core.Instance(
        Scalar, "KleinResidual", new("The dot product of the direction and the moment, which is zero for a valid line."));

    public static readonly GeneratedMember IsValid = Core.Instance(
        Bool, "IsValid",
        new("Whether the line is finite, and its direction and moment are orthogonal to within 1024 times the machine epsilon."));

    public static readonly GeneratedMember IsValidWithin = IsValid.With(
        LargestCosine,
        new(
            "Whether the line is finite, and its direction and moment are orthogonal to within a tolerance.",
            "The tolerance is negative or NaN."));

    public static readonly GeneratedMember IsValidInScene = new Family(Feature.Always, Yielding.ToASharedCall).Instance(
        Bool, "IsValid",
        new(
            "Whether the line is finite, and its direction and moment are orthogonal, allowing for rounding in lines near the origin.",
            "The tolerance or the scene size is negative or NaN."),
        LargestCosine,
        new(
            Scalar, "sceneSize",
            "How far from the origin the line's points were. A line that passes nearer is judged as if it were that far."));

    public static readonly GeneratedMember Correct = Core.Static(
        MemberType.Void, "Correct", new($"Replaces each line by {NearestValid}. It uses SIMD, and gives the bits of Corrected."),
        new Parameter(SpanOf(Line), "lines", "The lines."));

    public static readonly GeneratedMember CorrectWeighted = Correct.With(MomentWeight, Correct.Doc with { Throws = BadWeight });

    public static readonly GeneratedMember CorrectInto = Core.Static(
        MemberType.Void, "Correct",
        new($"Writes, for each line, {NearestValid}. It uses SIMD, and gives the bits of Corrected.", BadDestination),
        new(ReadOnlySpanOf(Line), "source", "The lines."),
        new(SpanOf(Line), "destination", "Where the results go. It may be longer than the source, or be the source."));

    public static readonly GeneratedMember CorrectIntoWeighted =
        CorrectInto.With(MomentWeight, CorrectInto.Doc with { Throws = $"{BadDestination} {BadWeight}" });

    public static readonly GeneratedMember CorrectParallel = Core.Static(
        MemberType.Void, "CorrectParallel", new($"Replaces each line by {NearestValid}, on all cores."),
        new Parameter(new Framework("System.Memory", Line), "lines", "The lines."));

    public static readonly GeneratedMember CorrectParallelWeighted =
        CorrectParallel.With(MomentWeight, CorrectParallel.Doc with { Throws = BadWeight });

    public static readonly GeneratedMember CorrectParallelWithOptions = CorrectParallel.With(
        ThreadOptions,
        new($"Replaces each line by {NearestValid}, on several cores. If it is cancelled, each line is either corrected or untouched."));

    public static readonly GeneratedMember CorrectParallelWeightedWithOptions =
        CorrectParallelWeighted.With(ThreadOptions, CorrectParallelWithOptions.Doc with { Throws = BadWeight });

    private static Family Core => new(Feature.Always, Yielding.ToItsSignature);

    private static Parameter MomentWeight =>
        new(Scalar, "momentWeight", "What moving the moment costs against moving the direction. 0 keeps the direction, +∞ the moment.");

    private static Parameter LargestCosine => new(Scalar, "tolerance", "The largest cosine allowed between the direction and the moment.");

    private static Parameter ThreadOptions =>
        new(new Framework("System.Threading.Tasks.ParallelOptions"), "options", "The thread limit and the cancellation token.");
}
