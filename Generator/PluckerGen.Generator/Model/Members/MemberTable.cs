using System.Reflection;

namespace PluckerGen.Generator.Model.Members;

/// <summary>
/// Every public member that can be generated, as a public field, in a file for each topic. C# runs the files' initialisers in no
/// fixed order, so whatever entries share is a constant or a computed property.
/// </summary>
internal static partial class MemberTable
{
    private static readonly Lazy<GeneratedMember[]> Entries = new(() =>
        [.. typeof(MemberTable).GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => (GeneratedMember)field.GetValue(null))]);

    public static IReadOnlyList<GeneratedMember> All => Entries.Value;

    /// <summary>The family for new members.</summary>
    private static Family NamedGeometry => new(Feature.Geometry, Yielding.ToItsName);

    private static Parameter Out(MemberType type, string name, string doc) => new(type, name, doc) { IsOut = true };
}
