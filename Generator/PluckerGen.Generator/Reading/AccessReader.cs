using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>Decides how each member of a copied line gets its new value.</summary>
internal static class AccessReader
{
    public static (EquatableArray<Member> Members, Constructor? Constructor) Read(Candidate candidate, Halves halves, StoredMember[] state)
    {
        // A struct can be copied by 'with' from C# 10 on.
        bool hasWith = candidate.Language >= LanguageVersion.CSharp10;
        StoredMember[] withoutSetter = [.. halves.All.Select(member => member.Stored).Where(member => member.Symbol is IPropertySymbol { SetMethod: null or { IsInitOnly: true } })];
        if (IsInlineArray(candidate) || withoutSetter.All(member => hasWith && member.Symbol is IPropertySymbol { SetMethod: not null }))
        {
            return (Members(candidate, halves, Access.With), null);
        }

        var constructor = new ConstructorReader(candidate, state);
        return constructor.IsHarmless || !candidate.HasUnsafeAccessor
            ? (Members(candidate, halves, Access.Constructor), constructor.Read(withoutSetter))
            : (Members(candidate, halves, Access.BackingField), null);
    }

    private static EquatableArray<Member> Members(Candidate candidate, Halves halves, Access withoutSetter) => halves.All.Select(member => IsInlineArray(candidate)
        ? new Member(null, Access.Field, member.Storage)
        : new Member(member.Stored.Symbol.EscapedName(), AccessTo(member.Stored.Symbol, withoutSetter), member.Storage)).ToEquatableArray();

    private static Access AccessTo(ISymbol member, Access withoutSetter) => member switch
    {
        IFieldSymbol field => field.IsReadOnly ? Access.ReadonlyField : Access.Field,
        IPropertySymbol { SetMethod.IsInitOnly: false } => Access.Setter,
        _ => withoutSetter,
    };

    private static bool IsInlineArray(Candidate candidate) => candidate.Type.Attribute(Attributes.InlineArray) is not null;
}
