using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Reading;

/// <summary>The members that hold the direction and the moment. One buffer or vector that holds both counts as the direction.</summary>
internal sealed record Halves(CoordinateMember[] Direction, CoordinateMember[] Moment, bool IsMarked)
{
    public const int SmallestDimension = 2;
    public const int LargestDimension = 1024;

    public IEnumerable<CoordinateMember> All => Direction.Concat(Moment);

    public Precision Precision => Direction[0].Precision;

    public long Dimension => All.Coordinates() / 2;

    /// <summary>Null if the middle of the coordinates lies inside a member.</summary>
    public static Halves? SplitEvenly(CoordinateMember[] members)
    {
        long all = members.Coordinates(), taken = 0;
        int count = members.TakeWhile(member => 2 * (taken += member.Storage.Count) <= all).Count();
        return count > 0 && 2 * members.Take(count).Coordinates() == all ? new([.. members.Take(count)], [.. members.Skip(count)], IsMarked: false) : null;
    }

    /// <summary>Null, with the errors reported, unless the struct's members make a line.</summary>
    public static Halves? Find(Candidate candidate)
    {
        if (candidate.StatedDimension is int stated and (< SmallestDimension or > LargestDimension))
        {
            candidate.Report(Rules.DimensionOutOfRange, candidate.DimensionLocation, stated);
            return null;
        }

        StoredMember[] state = StoredMember.AllOf(candidate.Type);
        Halves? halves = MarkedHalves.HasMarks(candidate.Type) ? MarkedHalves.Find(candidate, state) : UnmarkedHalves.Find(candidate, state);
        halves?.Check(candidate);
        return candidate.Errors.Count == 0 ? halves : null;
    }

    private void Check(Candidate candidate)
    {
        long dimension = Dimension;
        (string, object)[] hint = [(FixHints.Dimension, dimension)];
        if (All.FirstOrDefault(member => member.Precision != Precision) is { } other)
        {
            candidate.Report(Rules.MixedPrecision, other.Location, other.Name, other.Precision.Keyword, Direction[0].Name, Precision.Keyword);
        }
        else if (Moment.Length > 0 && Direction.Coordinates() != Moment.Coordinates())
        {
            candidate.Report(Rules.UnequalHalves, Moment[0].Location, Direction.Coordinates(), Moment.Coordinates());
        }
        else if (dimension is < SmallestDimension or > LargestDimension)
        {
            candidate.Report(Rules.DimensionOutOfRange, Direction[0].Location, dimension);
        }
        else if (candidate.StatedDimension is int stated && stated != dimension)
        {
            candidate.ReportFixable(Rules.WrongDimension, candidate.DimensionLocation, hint, stated, dimension);
        }
        else if (candidate.StatedDimension is null && !IsMarked && Direction[0].IsScalar && dimension != UnmarkedHalves.DimensionOfLooseScalars)
        {
            candidate.ReportFixable(Rules.NeedsDimension, candidate.AttributeLocation, hint, candidate.Type.Name, 2 * dimension, dimension);
        }
        else
        {
            Placement.Check(candidate, this);
        }
    }
}
