using PluckerGen.Generator.Model.Members;

namespace PluckerGen.Generator.Model;

/// <summary>What the user's own code leaves to us.</summary>
/// <param name="LeftOut">The members that give way to it.</param>
/// <param name="HasOwnCorrected">Whether the struct declares a <c>Corrected</c>, so that a call by that name might not reach ours.</param>
/// <param name="HelperPrefix">A prefix that no member of the user's starts with.</param>
internal sealed record Clashes(EquatableArray<GeneratedMember> LeftOut, bool HasOwnCorrected, string HelperPrefix)
{
    public static Clashes None { get; } = new(new([]), HasOwnCorrected: false, HelperPrefix: "Plucker");
}
