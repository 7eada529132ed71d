namespace PluckerGen.Generator.Model;

/// <summary>The names and signatures that generated members may take without a clash.</summary>
/// <param name="Taken">Names that are taken outright, and the signatures of the user's methods with one of our names.</param>
/// <param name="HelperPrefix">A prefix that no member of the user's starts with.</param>
internal sealed record FreeNames(EquatableArray<string> Taken, string HelperPrefix)
{
    public static IReadOnlyList<string> Public { get; } =
        ["Corrected", "WithUnitDirection", "KleinResidual", "IsValid", "Correct", "CorrectParallel"];

    public static string Signature(string name, IEnumerable<string> parameterTypes) => $"{name}({string.Join(", ", parameterTypes)})";

    public bool IsFree(string name, IEnumerable<string> parameterTypes) => !Taken.Contains(name) && !Taken.Contains(Signature(name, parameterTypes));
}
