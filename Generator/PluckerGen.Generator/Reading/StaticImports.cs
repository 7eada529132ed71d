using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PluckerGen.Generator.Reading;

/// <summary>Finds where <c>using static</c> would put a generated member into one scope with another of its name.</summary>
internal static class StaticImports
{
    private static readonly ConditionalWeakTable<Compilation, UsingDirectiveSyntax[]> Found = new();

    /// <summary>Whether a file imports both the struct and another type with a member of this name.</summary>
    public static bool HaveANamesake(Candidate candidate, string name) => All(candidate)
        .Where(ours => ours.ToString().Contains(candidate.Type.Name) && IsLine(candidate, Imported(candidate, ours)))
        .SelectMany(ours => All(candidate).Where(other => other.SyntaxTree == ours.SyntaxTree || IsGlobal(other) || IsGlobal(ours)))
        .Any(other => Imports(candidate, other, name));

    /// <summary>Whether a file of the struct imports another type with a member of this name.</summary>
    public static bool BringIntoTheStruct(Candidate candidate, string name) => All(candidate)
        .Where(other => IsGlobal(other) || candidate.Type.DeclaringSyntaxReferences.Any(part => part.SyntaxTree == other.SyntaxTree))
        .Any(other => Imports(candidate, other, name));

    private static bool Imports(Candidate candidate, UsingDirectiveSyntax directive, string name) =>
        Imported(candidate, directive) is { } type && !IsLine(candidate, type)
        && type.GetMembers(name).Any(member => member.IsStatic && !member.IsGenerated());

    private static bool IsLine(Candidate candidate, ITypeSymbol? type) =>
        SymbolEqualityComparer.Default.Equals(type?.OriginalDefinition, candidate.Type);

    private static ITypeSymbol? Imported(Candidate candidate, UsingDirectiveSyntax directive) => directive.Name is { } type
        ? candidate.Compilation.GetSemanticModel(type.SyntaxTree).GetSymbolInfo(type, candidate.Cancellation).Symbol as ITypeSymbol
        : null;

    private static bool IsGlobal(UsingDirectiveSyntax directive) => directive.GlobalKeyword.IsKind(SyntaxKind.GlobalKeyword);

    private static UsingDirectiveSyntax[] All(Candidate candidate) =>
        Found.GetValue(candidate.Compilation, key => [.. key.SyntaxTrees.SelectMany(file => In(file, candidate.Cancellation))]);

    private static IEnumerable<UsingDirectiveSyntax> In(SyntaxTree file, CancellationToken cancellation) => file.GetRoot(cancellation)
        .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
        .OfType<UsingDirectiveSyntax>().Where(directive => directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword));
}
