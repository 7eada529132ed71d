using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds attributes by their full names, so that aliases and look-alikes make no difference.</summary>
internal static class Attributes
{
    public const string Plucker = "PluckerGen.PluckerAttribute";
    public const string Direction = "PluckerGen.PluckerDirectionAttribute";
    public const string Moment = "PluckerGen.PluckerMomentAttribute";
    public const string InlineArray = "System.Runtime.CompilerServices.InlineArrayAttribute";
    public const string StructLayout = "System.Runtime.InteropServices.StructLayoutAttribute";
    public const string FieldOffset = "System.Runtime.InteropServices.FieldOffsetAttribute";
    public const string Obsolete = "System.ObsoleteAttribute";
    public const string ClsCompliant = "System.CLSCompliantAttribute";
    public const string Experimental = "System.Diagnostics.CodeAnalysis.ExperimentalAttribute";
    public const string CompilerGenerated = "System.Runtime.CompilerServices.CompilerGeneratedAttribute";
    public const string RequiredMember = "System.Runtime.CompilerServices.RequiredMemberAttribute";
    public const string SetsRequiredMembers = "System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute";

    public static AttributeData? Attribute(this ISymbol symbol, string fullName) => symbol.GetAttributes().FirstOrDefault(attribute => attribute.Is(fullName));

    // The short name is compared first, since it costs no string.
    public static bool Is(this AttributeData attribute, string fullName) =>
        attribute.AttributeClass is { } type && fullName.EndsWith(type.Name, StringComparison.Ordinal) && type.ToDisplayString() == fullName;

    /// <summary>The attribute's first argument, if it is there and is an integer or an enum.</summary>
    public static int? IntegerArgument(this ISymbol symbol, string fullName) =>
        symbol.Attribute(fullName)?.ConstructorArguments is [{ Kind: not TypedConstantKind.Array } first, ..] ? first.Value as int? ?? first.Value as short? : null;

    public static Location Location(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation() ?? Microsoft.CodeAnalysis.Location.None;
}
