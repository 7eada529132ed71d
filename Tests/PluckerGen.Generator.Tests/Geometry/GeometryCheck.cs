using System.Numerics;
using System.Reflection;

namespace PluckerGen.Generator.Tests.Geometry;

/// <summary>Runs every geometry member of the structs in a project, on numbers whose answers are known.</summary>
internal static class GeometryCheck
{
    /// <summary>Asserts that the project compiles without a warning, and that each of its lines gives the right answers.</summary>
    /// <param name="project">Its lines all ask for geometry.</param>
    /// <param name="vector">The name of the type that the members must use.</param>
    /// <param name="coordinates">The direction's members, then the moment's, with spaces between. The default is all, in order.</param>
    /// <param name="isReversed">Whether each vector's fields lie as z, y, x.</param>
    public static void Works(Project project, string vector, string? coordinates = null, bool isReversed = false)
    {
        Type[] lines = [.. new Build(project).AssertClean().Load().GetTypes().Where(type => type.CustomAttributes.Any(IsPlucker))];
        Assert.NotEmpty(lines);
        foreach (Type open in lines)
        {
            Type line = open.IsGenericTypeDefinition ? open.MakeGenericType([.. open.GetGenericArguments().Select(_ => typeof(string))]) : open;
            Type found = line.GetMethod("ClosestPoint")!.ReturnType;
            Assert.Equal(vector, found.Name.Split('`')[0]);

            Slot[] all = [.. Slot.AllOf(line)];
            Slot[] slots = InOrder(coordinates is null ? all : coordinates.Split(' ').SelectMany(name => all.Where(slot => slot.Member == name)));
            var check = (IGeometryCheck)Activator.CreateInstance(typeof(GeometryCheck<,,>).MakeGenericType(line, found, slots[0].Type), [slots, InOrder(Slot.AllOf(found))])!;
            check.Run();
        }

        Slot[] InOrder(IEnumerable<Slot> slots) => [.. slots.Chunk(3).SelectMany(three => isReversed ? Enumerable.Reverse(three) : three)];
    }

    private static bool IsPlucker(CustomAttributeData attribute) => attribute.AttributeType.FullName == typeof(PluckerAttribute).FullName;
}

internal interface IGeometryCheck
{
    void Run();
}

internal sealed class GeometryCheck<TLine, TVector, T>(Slot[] lineSlots, Slot[] vectorSlots) : IGeometryCheck
    where TLine : struct
    where TVector : struct
    where T : INumber<T>
{
    private static readonly T[] Camera = Numbers(2, 0, 1, 0, 0, 4, 2, 0, 0, 0, 1, 0);

    private readonly LineMemory<TLine, T> lines = new(lineSlots);
    private readonly LineMemory<TVector, T> vectors = new(vectorSlots);

    private delegate TResult Unary<TArgument, TResult>(ref TLine line, TArgument argument) where TArgument : allows ref struct;

    private delegate bool MeetsPlane(ref TLine line, TVector normal, T offset, out TVector point);

    private delegate bool Meet(ReadOnlySpan<TLine> lines, out TVector point);

    private delegate void Batch<TTarget>(ReadOnlySpan<TLine> lines, TTarget target, Span<T> distances);

    private delegate void Transforms(ReadOnlySpan<TLine> source, Span<TLine> destination, ReadOnlySpan<T> matrix);

    private delegate bool Triangulates<TFit>(ReadOnlySpan<T> cameras, ReadOnlySpan<T> segments, out TLine line, out TFit fit, Span<T> covariance);

    private delegate bool MeetMost<TConsensus>(ReadOnlySpan<TLine> lines, T tolerance, out TVector point, out TConsensus consensus);

    private delegate bool FitsPoints<TConsensus>(
        ReadOnlySpan<TVector> points, T tolerance, out TLine line, out (TVector From, TVector To) ends, out TConsensus consensus);

    public void Run()
    {
        // The second scale is beyond the fast path.
        foreach (double scale in new[] { 1, Math.ScaleB(1, 110) })
        {
            CheckFactories(scale);
            CheckMeasures(lines.Create([6 * scale, 8 * scale, 0, -16 * scale, 12 * scale, 0], 1), scale);
        }

        CheckBatches();

        RunWithFourthParameterOf("TryTriangulate", nameof(CheckTriangulation));
        RunWithFourthParameterOf("TryIntersectMost", nameof(CheckFits));
    }

    private static T[] Numbers(params double[] values) => [.. values.Select(T.CreateTruncating)];

    private static TMethod Method<TMethod>(string name) where TMethod : Delegate => Assert.Single(
        typeof(TLine).GetMethods().Where(method => method.Name == name).Select(method => Delegate.CreateDelegate(typeof(TMethod), method, throwOnBindFailure: false)).OfType<TMethod>());

    private static TResult Call<TArgument, TResult>(TLine line, string name, TArgument argument) where TArgument : allows ref struct =>
        Method<Unary<TArgument, TResult>>(name)(ref line, argument);

    private static void Near(double[] wanted, double[] found) => Assert.Equal(wanted, found, (x, y) => Math.Abs(x - y) <= 1e-5 * Math.Max(1, Math.Abs(x)));

    private static void Near(double wanted, T found) => Near([wanted], [double.CreateTruncating(found)]);

    /// <summary>Each framework has its own copy of the library, and so of the types that report a fit.</summary>
    private void RunWithFourthParameterOf(string member, string check)
    {
        Type type = typeof(TLine).GetMethods().First(method => method.Name == member).GetParameters()[3].ParameterType.GetElementType()!;
        GetType().GetMethod(check, BindingFlags.NonPublic | BindingFlags.Instance)!.MakeGenericMethod(type).CreateDelegate<Action>(this)();
    }

    private void Near(double[] wanted, TVector found) => Near(wanted, vectors.Coordinates(found));

    private TVector V(double x, double y, double z) => vectors.Create([x, y, z], 0);

    private void IsNew(double[] wanted, TLine found, double scale = 1)
    {
        Near(wanted, [.. lines.Coordinates(found).Select(coordinate => coordinate / scale)]);
        Assert.True(lines.HaveSameOtherState(default, found));
    }

    private void CheckFactories(double scale)
    {
        IsNew([6, 8, 0, -16, 12, 0], Method<Func<TVector, TVector, TLine>>("FromPoints")(V(0, 0, 2), V(6 * scale, 8 * scale, 2)), scale);
        IsNew([6, 8, 0, -16, 12, 0], Method<Func<TVector, TVector, TLine>>("FromPointAndDirection")(V(3, 4, 2), V(6 * scale, 8 * scale, 0)), scale);
        IsNew([0, 0, 6, 12, -6, 0], Method<Func<TVector, T, TVector, T, TLine>>("FromPlanes")(V(2 * scale, 0, 0), Numbers(-2 * scale)[0], V(0, 3, 0), Numbers(-6)[0]), scale);
        IsNew([2 / 3.0, -2 / 3.0, 1 / 3.0, 0, 0, 0], Method<Func<ReadOnlySpan<T>, T, T, TLine>>("FromPixel")(Camera, Numbers(5)[0], Numbers(-6)[0]));
    }

    private void CheckMeasures(TLine line, double scale)
    {
        TLine axis = lines.Create([5, 0, 0, 0, 0, 0], 2);
        Near([3, 4, 2], Call<TVector, TVector>(line, "ClosestPoint", V(7, 1, 9)));
        Near(5, Call<TVector, T>(line, "DistanceTo", V(7, 1, 2)));
        Near(2, Call<TLine, T>(line, "DistanceTo", axis));
        Near(Math.Atan2(4, 3), Call<TLine, T>(line, "AngleTo", axis));
        Near(-80 * scale, Call<TLine, T>(line, "ReciprocalProduct", axis));

        (TVector onThis, TVector onOther) = Call<TLine, (TVector, TVector)>(line, "ClosestPoints", axis);
        Near([0, 0, 2], onThis);
        Near([0, 0, 0], onOther);
        Assert.True(Method<MeetsPlane>("TryIntersectPlane")(ref line, V(0, 2, 0), Numbers(-8)[0], out TVector hit));
        Near([3, 4, 2], hit);
        Assert.True(Method<Meet>("TryIntersect")([line, axis], out TVector middle));
        Near([0, 0, 1], middle);
        Near([.. new[] { -8, 3, 2 }.Select(entry => entry / Math.Sqrt(73))], Call<ReadOnlySpan<T>, TVector>(line, "Project", Camera));

        TLine moved = Call<ReadOnlySpan<T>, TLine>(line, "Transformed", Numbers(1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 3));
        Near([6, 8, 0, -40, 30, -4], [.. lines.Coordinates(moved).Select(coordinate => coordinate / scale)]);
        Assert.True(lines.HaveSameOtherState(line, moved));
    }

    /// <summary>More lines than are gathered at once, at heights 0, 1, 2 and so on. A few are beyond the fast path.</summary>
    private void CheckBatches()
    {
        const int Count = 135;
        static double Scale(int i) => i % 50 == 7 ? Math.ScaleB(1, 105) : 1;
        TLine[] source =
        [
            .. Enumerable.Range(0, Count).Select(i => lines.Create([.. new[] { 3, 4, 0, -4 * i, 3 * i, 0 }.Select(x => x * Scale(i))], i)),
        ];
        TLine[] moved = new TLine[Count], inPlace = [.. source];
        T[] toPoint = new T[Count], toLine = new T[Count], shift = Numbers(1, 0, 0, 1, 0, 1, 0, 2, 0, 0, 1, 3);

        Method<Batch<TVector>>("DistancesTo")(source, V(6, 8, -2), toPoint);
        Method<Batch<TLine>>("DistancesTo")(source, lines.Create([5, 0, 0, 0, -5, 0], 0), toLine);
        Method<Transforms>("TransformAll")(source, moved, shift);
        Method<Transforms>("TransformAll")(inPlace, inPlace, shift);
        for (int i = 0; i < Count; i++)
        {
            Near(i + 2, toPoint[i]);
            Near(i + 1, toLine[i]);
            Near([3, 4, 0, -4 * (i + 3), 3 * (i + 3), -2], [.. lines.Coordinates(moved[i]).Select(coordinate => coordinate / Scale(i))]);
            Assert.True(lines.HaveSameCoordinates(moved[i], inPlace[i]));
            Assert.True(lines.HaveSameOtherState(source[i], moved[i]) && lines.HaveSameOtherState(source[i], inPlace[i]));
        }
    }

    /// <summary>One fit that reads vectors, and one that reads lines. The second observation of each is wrong.</summary>
    private void CheckFits<TConsensus>()
    {
        FitsPoints<TConsensus> fit = Method<FitsPoints<TConsensus>>("TryFitToPoints");
        T tolerance = Numbers(0.1)[0];
        Assert.True(fit([V(0, 0, 2), V(9, 1, 1), V(3, 4, 2), V(6, 8, 2)], tolerance, out TLine line, out var ends, out _));
        IsNew([0.6, 0.8, 0, -1.6, 1.2, 0], line);
        Near([0, 0, 2], ends.From);
        Near([6, 8, 2], ends.To);
        Assert.False(fit([V(0, 0, 2)], tolerance, out line, out _, out _));
        IsNew(new double[6], line);

        double[][] bundle = [[2, 0, 0, 0, 6, -4], [1, 0, 0, 0, 9, 9], [0, 1, 0, -3, 0, 1], [0, 0, 1, 2, -1, 0]];
        Assert.True(
            Method<MeetMost<TConsensus>>("TryIntersectMost")([.. bundle.Select(lines.Create)], tolerance, out TVector point, out _));
        Near([1, 2, 3], point);
    }

    /// <summary>The line through (0, 0, 2) and (6, 8, 2), from the origin and from (1, 0, 0).</summary>
    private void CheckTriangulation<TFit>()
    {
        T[] cameras = [.. Camera, .. Numbers(2, 0, 1, -2, 0, 4, 2, 0, 0, 0, 1, 0)], covariance = new T[36];
        Triangulates<TFit> triangulate = Method<Triangulates<TFit>>("TryTriangulate");
        Assert.True(triangulate(cameras, Numbers(1, 2, 7, 18, 0, 2, 6, 18), out TLine line, out _, covariance));
        IsNew([0.6, 0.8, 0, -1.6, 1.2, 0], line);
        Assert.True(covariance[14] > T.Zero);
        Assert.False(triangulate(Camera, Numbers(1, 2, 7, 18), out line, out _, []));
        IsNew(new double[6], line);
    }
}
