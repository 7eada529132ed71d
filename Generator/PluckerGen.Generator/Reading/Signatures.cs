using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Model;
using PluckerGen.Generator.Model.Members;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Reading;

/// <summary>Compares the signatures of generated members with those of the user's methods.</summary>
/// <param name="candidate">The line.</param>
/// <param name="model">Its model.</param>
/// <param name="direction">The type of the direction's first member.</param>
internal sealed class Signatures(Candidate candidate, LineModel model, ITypeSymbol direction)
{
    private readonly ITypeSymbol scalar =
        candidate.Compilation.GetSpecialType(model.Precision == Precision.Single ? SpecialType.System_Single : SpecialType.System_Double);

    /// <summary>Whether one type could not declare both.</summary>
    public bool AreTwins(GeneratedMember ours, IMethodSymbol theirs) =>
        theirs.Parameters.Length == ours.Parameters.Count && StartsAlike(ours, theirs, passing => passing != RefKind.None);

    /// <summary>A call may leave out <c>in</c> and optional arguments, and would then prefer ours.</summary>
    public bool AreNearTwins(GeneratedMember ours, IMethodSymbol theirs) => theirs.Parameters.Length >= ours.Parameters.Count
        && theirs.Parameters.Skip(ours.Parameters.Count).All(omitted => omitted.IsOptional || omitted.IsParams)
        && StartsAlike(ours, theirs, passing => passing is RefKind.Ref or RefKind.Out);

    public bool IsNarrowerNumber(MemberType ours, ITypeSymbol theirs) =>
        ours == MemberType.Scalar
        && candidate.Compilation.ClassifyCommonConversion(theirs, scalar) is { IsImplicit: true, IsNumeric: true };

    /// <summary>As in a signature, the names of tuple elements and nullable annotations do not count.</summary>
    public bool AreSame(MemberType ours, ITypeSymbol theirs) => ours switch
    {
        MemberType.Keyword keyword => theirs.FullName() == keyword.Text,
        MemberType.LineType => SymbolEqualityComparer.Default.Equals(theirs, candidate.Type),
        MemberType.ScalarType => SymbolEqualityComparer.Default.Equals(theirs, scalar),
        MemberType.VectorType when model.OwnVector is null => AreSame(MemberType.ThreeScalars, theirs),
        MemberType.VectorType => candidate.Compilation.ClassifyCommonConversion(theirs, direction).IsIdentity,
        MemberType.MatrixType => IsNamed(theirs, "System.Numerics.Matrix4x4"),
        MemberType.Library library => IsNamed(theirs, "PluckerGen." + library.Name),
        MemberType.Framework { Argument: { } argument } framework => IsNamed(theirs, framework.FullName, argument),
        MemberType.Framework framework => IsNamed(theirs, framework.FullName),
        MemberType.Tuple tuple => IsNamed(theirs, "System.ValueTuple", [.. tuple.Elements.Select(element => element.Type)]),
        _ => throw new ArgumentOutOfRangeException(nameof(ours)),
    };

    private bool StartsAlike(GeneratedMember ours, IMethodSymbol theirs, Func<RefKind, bool> isByReference) => !theirs.IsGenericMethod
        && ours.Parameters.Zip(
            theirs.Parameters, (our, their) => our.IsOut == isByReference(their.RefKind) && AreSame(our.Type, their.Type))
            .All(isAlike => isAlike);

    private bool IsNamed(ITypeSymbol type, string fullName, params MemberType[] arguments) =>
        type is INamedTypeSymbol { ContainingType: null } named
        && $"{named.ContainingNamespace?.ToDisplayString()}.{named.Name}" == fullName
        && named.Arity == arguments.Length
        && arguments.Zip(named.TypeArguments, AreSame).All(isSame => isSame);
}
