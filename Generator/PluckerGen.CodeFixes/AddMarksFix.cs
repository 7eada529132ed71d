using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PluckerGen.Generator.Diagnostics;

namespace PluckerGen.CodeFixes;

/// <summary>Marks the members that the generator takes for the direction and the moment.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddMarksFix))]
[Shared]
public sealed class AddMarksFix : LineFix
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("PLK010");

    internal override string Title => "Mark the direction and the moment";

    internal override IEnumerable<Edit> Edits(Site site)
    {
        if (site.Node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is not { } part || site.Model.GetDeclaredSymbol(part) is not { } line)
        {
            return [];
        }

        Dictionary<SyntaxNode, string> marks = [];
        foreach ((string hint, string attribute) in new[] { (FixHints.Direction, "PluckerDirection"), (FixHints.Moment, "PluckerMoment") })
        {
            foreach (SyntaxNode member in Declarations(line, site.Hint(hint)))
            {
                marks[member] = $"[{ShortestName(attribute, member, site.Model.Compilation)}] ";
            }
        }

        return marks.Keys.SelectMany(member => member switch
        {
            VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax field } => FieldMarks.Edits(field, marks),
            _ => [Edit.Insert(member.SyntaxTree, Whitespace.AfterAttributes(member), marks[member])],
        });
    }

    // The declaration of a positional record's property is its parameter.
    private static IEnumerable<SyntaxNode> Declarations(INamedTypeSymbol line, string? names) => (names?.Split(',') ?? [])
        .SelectMany(name => line.GetMembers(name))
        .SelectMany(member => member.DeclaringSyntaxReferences)
        .Select(reference => reference.GetSyntax());

    /// <summary>Qualifies the name where it must. A new using directive could change what the user's other names mean.</summary>
    private static string ShortestName(string attribute, SyntaxNode member, Compilation compilation)
    {
        SemanticModel model = compilation.GetSemanticModel(member.SyntaxTree);
        return new[] { attribute, $"PluckerGen.{attribute}" }.FirstOrDefault(Binds) ?? $"global::PluckerGen.{attribute}";

        bool Binds(string name) =>
            model.GetSpeculativeSymbolInfo(member.SpanStart, SyntaxFactory.Attribute(SyntaxFactory.ParseName(name))).Symbol?.ContainingType?.ToDisplayString()
                == $"PluckerGen.{attribute}Attribute";
    }
}
