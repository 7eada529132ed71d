using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds where <c>using static</c> would bring a generated member into scope beside another of its name.</summary>
internal static class StaticImports
{
    private static readonly ConditionalWeakTable<Compilation, UsingDirectiveSyntax[]> Found = new();

    public static bool HaveANamesake(Candidate candidate, string name)
    {
        UsingDirectiveSyntax[] all = Found.GetValue(candidate.Compilation, key => [.. key.SyntaxTrees.SelectMany(file => In(file, candidate.Cancellation))]);
        return all.Where(ours => ours.ToString().Contains(candidate.Type.Name) && IsLine(Imported(ours)))
            .SelectMany(ours => all.Where(other => other.SyntaxTree == ours.SyntaxTree || IsGlobal(other) || IsGlobal(ours)))
            .Select(Imported)
            .Any(type => type is not null && !IsLine(type) && type.GetMembers(name).Any(member => member.IsStatic && !member.IsGenerated()));

        bool IsLine(ITypeSymbol? type) => SymbolEqualityComparer.Default.Equals(type?.OriginalDefinition, candidate.Type);

        ITypeSymbol? Imported(UsingDirectiveSyntax directive) =>
            directive.Name is { } type ? candidate.Compilation.GetSemanticModel(type.SyntaxTree).GetSymbolInfo(type, candidate.Cancellation).Symbol as ITypeSymbol : null;
    }

    private static bool IsGlobal(UsingDirectiveSyntax directive) => directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword);

    private static IEnumerable<UsingDirectiveSyntax> In(SyntaxTree file, CancellationToken cancellation) => file.GetRoot(cancellation)
        .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
        .OfType<UsingDirectiveSyntax>().Where(directive => directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword));
}
