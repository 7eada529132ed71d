using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Reading;

/// <summary>The members that hold the direction and the moment. One buffer that holds both counts as the direction.</summary>
internal sealed record Halves(CoordinateMember[] Direction, CoordinateMember[] Moment, bool IsMarked)
{
    public const int SmallestDimension = 2;
    public const int LargestDimension = 1024;

    public IEnumerable<CoordinateMember> All => Direction.Concat(Moment);

    public Precision Precision => Direction[0].Precision;

    /// <summary>Null, with the errors reported, unless the struct's members make a line.</summary>
    public static Halves? Find(Subject subject)
    {
        if (subject.StatedDimension is int stated and (< SmallestDimension or > LargestDimension))
        {
            subject.Report(Rules.DimensionOutOfRange, subject.DimensionLocation, stated);
            return null;
        }

        StoredMember[] state = StoredMember.AllOf(subject.Type);
        Halves? halves = MarkedHalves.HasMarks(subject.Type) ? MarkedHalves.Find(subject, state) : UnmarkedHalves.Find(subject, state);
        halves?.Check(subject);
        return subject.Errors.Count == 0 ? halves : null;
    }

    private void Check(Subject subject)
    {
        long dimension = All.Coordinates() / 2;
        (string, object)[] hint = [(FixHints.Dimension, dimension)];
        if (All.FirstOrDefault(member => member.Precision != Precision) is { } other)
        {
            subject.Report(Rules.MixedPrecision, other.Location, other.Name, other.Precision.Keyword, Direction[0].Name, Precision.Keyword);
        }
        else if (Moment.Length > 0 && Direction.Coordinates() != Moment.Coordinates())
        {
            subject.Report(Rules.UnequalHalves, Moment[0].Location, Direction.Coordinates(), Moment.Coordinates());
        }
        else if (dimension is < SmallestDimension or > LargestDimension)
        {
            subject.Report(Rules.DimensionOutOfRange, Direction[0].Location, dimension);
        }
        else if (subject.StatedDimension is int stated && stated != dimension)
        {
            subject.ReportFixable(Rules.WrongDimension, subject.DimensionLocation, hint, stated, dimension);
        }
        else if (subject.StatedDimension is null && !IsMarked && Direction[0].IsScalar && dimension != UnmarkedHalves.DimensionOfLooseScalars)
        {
            subject.ReportFixable(Rules.NeedsDimension, subject.AttributeLocation, hint, subject.Type.Name, 2 * dimension, dimension);
        }
        else
        {
            Placement.Check(subject, this);
        }
    }
}
