using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Reading;

/// <summary>A parameter of a generated method.</summary>
/// <param name="Name">Its name, which a call may give.</param>
/// <param name="Type">Its type: a scalar or a span.</param>
/// <param name="IsOut">Whether it is an <c>out</c> parameter.</param>
internal sealed record OurParameter(string Name, ITypeSymbol Type, bool IsOut = false);

/// <summary>
/// A method that every line gets, but that the first release did not have. A program may already call a method of its own in
/// the same way, so ours yields to more than its own signature.
/// </summary>
internal sealed record YieldingOverload(string Name, bool IsStatic, params OurParameter[] Parameters)
{
    public static YieldingOverload[] AllOf(Candidate candidate, Precision precision)
    {
        ITypeSymbol scalar = candidate.Compilation.GetSpecialType(precision == Precision.Single ? SpecialType.System_Single : SpecialType.System_Double);
        if (Framework("System.Span`1") is not { } span || Framework("System.ReadOnlySpan`1") is not { } readOnlySpan)
        {
            return [];
        }

        ITypeSymbol input = readOnlySpan.Construct(scalar), output = span.Construct(scalar);
        OurParameter lines = new("lines", span.Construct(candidate.Type)), covariances = new("covariances", input);
        return
        [
            new("IsValid", IsStatic: false, new("tolerance", scalar), new("sceneSize", scalar)),
            new("Corrected", IsStatic: false, new("covariance", input), new("correctedCovariance", output), new("squaredDistance", scalar, IsOut: true)),
            new("CorrectWithCovariances", IsStatic: true, lines, covariances),
            new("CorrectWithCovariances", IsStatic: true, lines, covariances, new("correctedCovariances", output), new("squaredDistances", output)),
        ];

        INamedTypeSymbol? Framework(string name) => candidate.CoreLibrary?.GetTypeByMetadataName(name)
            ?? candidate.Compilation.GetTypesByMetadataName(name).FirstOrDefault(type => type.DeclaredAccessibility == Accessibility.Public);
    }
}
