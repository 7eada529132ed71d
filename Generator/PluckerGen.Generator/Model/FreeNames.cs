using System.Text.RegularExpressions;

namespace PluckerGen.Generator.Model;

/// <summary>The names and signatures that generated members may take without a clash.</summary>
/// <param name="Taken">Names that are taken outright, and the signatures that we must leave to the user's methods.</param>
/// <param name="Overloaded">The public names that the user declares too, so that a call by such a name might not reach ours.</param>
/// <param name="HelperPrefix">A prefix that no member of the user's starts with.</param>
internal sealed record FreeNames(EquatableArray<string> Taken, EquatableArray<string> Overloaded, string HelperPrefix)
{
    private static readonly Regex ByReference = new("^(?:out|in|ref) ", RegexOptions.CultureInvariant);
    private static readonly Regex Alias = new(@"\w+::", RegexOptions.CultureInvariant);
    private static readonly Regex TupleElementName = new(@"(?<!,) @?\w+(?=[,)])", RegexOptions.CultureInvariant);

    public static IReadOnlyList<string> Geometry { get; } =
    [
        "FromPoints", "FromPointAndDirection", "FromPlanes", "FromPixel", "ClosestPoint", "ClosestPoints", "DistanceTo", "AngleTo",
        "ReciprocalProduct", "TryIntersectPlane", "TryIntersect", "Transformed", "Project", "TryTriangulate",
    ];

    public static IReadOnlyList<string> Public { get; } =
        ["Corrected", "WithUnitDirection", "KleinResidual", "IsValid", "Correct", "CorrectParallel", "CorrectWithCovariances", .. Geometry];

    /// <summary>The same text for any two methods that one type cannot both declare.</summary>
    public static string Signature(string name, IEnumerable<string> parameterTypes) => $"{name}({string.Join(", ", parameterTypes.Select(Canonical))})";

    public bool IsFree(string name, IEnumerable<string> parameterTypes) =>
        Taken.Count == 0 || (!Taken.Contains(name) && !Taken.Contains(Signature(name, parameterTypes)));

    private static string Canonical(string type) => TupleElementName.Replace(Alias.Replace(ByReference.Replace(type, "ref "), "global::"), "");
}
