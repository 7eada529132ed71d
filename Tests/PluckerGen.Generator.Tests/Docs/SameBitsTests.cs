using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PluckerGen.Generator.Tests.Docs;

/// <summary>The manual promises the same bits on every host but for <c>AngleTo</c>, so only that may leave rounding to the host.</summary>
public class SameBitsTests
{
    /// <summary>The functions of <see cref="Math"/> that each host approximates in its own way.</summary>
    private static readonly string[] Approximate =
    [
        "Acos", "Acosh", "Asin", "Asinh", "Atan", "Atan2", "Atanh", "Cbrt", "Cos", "Cosh", "Exp", "Hypot", "Log", "Log10", "Log2", "Pow",
        "ReciprocalEstimate", "ReciprocalSqrtEstimate", "Sin", "SinCos", "Sinh", "Tan", "Tanh",
    ];

    [Fact]
    public void TheManualNamesTheException() => Assert.Contains(
        "`AngleTo`", Markdown.Section(Repository.Read("docs/accuracy.md"), "The same bits everywhere"), StringComparison.Ordinal);

    [Fact]
    public void OnlyAngleToIsGeneratedWithAnApproximateFunction()
    {
        var build = new Build("[Plucker(Geometry = true)] partial record struct Ray(Vector3 Direction, Vector3 Moment);");

        IEnumerable<string> callers = build.AssertClean().Generated
            .SelectMany(file => file.SyntaxTree.GetRoot().DescendantNodes().OfType<MemberAccessExpressionSyntax>())
            .Where(access => Approximate.Contains(access.Name.Identifier.Text))
            .Select(access => access.FirstAncestorOrSelf<MethodDeclarationSyntax>()!.Identifier.Text);

        Assert.Equal(["AngleTo"], callers.Distinct());
    }

    [Fact]
    public void TheLibraryCallsOnlyTheOneThatAngleToNeeds() => Assert.All(
        [Framework.Net, Framework.Standard20, Framework.Standard21],
        framework => Assert.Equal(["Atan2"], FloatingPointCalls(framework).Intersect(Approximate)));

    private static List<string> FloatingPointCalls(Framework framework)
    {
        string path = framework.Context.Assemblies.Single(assembly => assembly.GetName().Name == "PluckerGen").Location;
        using var library = new PEReader(File.OpenRead(path));
        MetadataReader metadata = library.GetMetadataReader();
        return
        [
            .. metadata.MemberReferences.Select(metadata.GetMemberReference)
                .Where(member => member.Parent.Kind == HandleKind.TypeReference)
                .Where(member => TypeOf(member) is "Math" or "MathF" or "Double" or "Single")
                .Select(member => metadata.GetString(member.Name)),
        ];

        string TypeOf(MemberReference member) => metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)member.Parent).Name);
    }
}
