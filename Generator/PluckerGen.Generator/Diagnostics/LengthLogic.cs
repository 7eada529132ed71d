using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PluckerGen.Generator.Reading;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>Finds code that normalises a vector, or compares its length with 1, in a method and in what that calls.</summary>
internal sealed class LengthLogic(Candidate candidate)
{
    private const int DeepestCall = 3;

    private static readonly string[] Normalising = ["normalize", "normalise", "normalized", "normalised", "normalizesafe"];
    private static readonly string[] Measures = ["sqrt", "hypot", "length", "lengthsq", "magnitude", "norm", "dot"];
    private static readonly string[] Reciprocals = ["rsqrt", "rcp", "reciprocal", "inv", "inverse", "divide"];

    private readonly HashSet<ISymbol> visited = new(SymbolEqualityComparer.Default);
    private bool normalises, measures, usesTheMeasure;

    public static bool IsIn(IMethodSymbol method, Candidate candidate)
    {
        var logic = new LengthLogic(candidate);
        logic.Read(method, depth: 0);
        return logic.normalises || (logic.measures && logic.usesTheMeasure);
    }

    /// <summary>A primary constructor is declared by its type, and its code is the initialisers.</summary>
    private static IEnumerable<SyntaxNode> CodeOf(IMethodSymbol method) =>
        (method.PartialImplementationPart ?? method).Declarations().SelectMany(declaration => declaration is TypeDeclarationSyntax
            ? method.ContainingType.GetMembers().Where(member => !member.IsStatic).SelectMany(member => member.Declarations())
                .Select(InitialiserOf).OfType<SyntaxNode>()
            : [declaration]);

    private static EqualsValueClauseSyntax? InitialiserOf(SyntaxNode member) =>
        (member as PropertyDeclarationSyntax)?.Initializer ?? (member as VariableDeclaratorSyntax)?.Initializer;

    private static bool IsOne(ExpressionSyntax operand) => operand is LiteralExpressionSyntax { Token.Value: 1 or 1f or 1d };

    public static bool IsReal(ITypeSymbol? type) => type?.SpecialType is SpecialType.System_Single or SpecialType.System_Double;

    private void Read(IMethodSymbol method, int depth)
    {
        if (depth > DeepestCall || !candidate.Declares(method) || !visited.Add(method.OriginalDefinition))
        {
            return;
        }

        foreach (SyntaxNode code in CodeOf(method.OriginalDefinition))
        {
            SemanticModel meaning = candidate.Compilation.GetSemanticModel(code.SyntaxTree);
            foreach (SyntaxNode node in code.DescendantNodes())
            {
                ReadOperator(node);
                if (node is SimpleNameSyntax or ConstructorInitializerSyntax or BaseObjectCreationExpressionSyntax)
                {
                    ReadUse(meaning.GetSymbolInfo(node, candidate.Cancellation).Symbol, depth);
                }
            }
        }
    }

    private void ReadOperator(SyntaxNode node)
    {
        measures |= node is BinaryExpressionSyntax product && product.IsKind(SyntaxKind.MultiplyExpression)
            && product.Left.IsEquivalentTo(product.Right, topLevel: false);
        usesTheMeasure |= node.Kind() is SyntaxKind.DivideExpression or SyntaxKind.DivideAssignmentExpression
            || (node is BinaryExpressionSyntax test && !test.IsKind(SyntaxKind.AddExpression) && (IsOne(test.Left) || IsOne(test.Right)));
    }

    // Types tell a vector's length from an array's, and normalising a vector from normalising an angle.
    private void ReadUse(ISymbol? used, int depth)
    {
        if (((used as IPropertySymbol)?.GetMethod ?? used as IMethodSymbol) is not { } method)
        {
            return;
        }

        bool givesANumber = IsReal(method.ReturnType);
        normalises |= !givesANumber && Words.Has(used!.Name, Normalising);
        measures |= givesANumber && Words.Has(used!.Name, [.. Measures, "rsqrt"]);
        usesTheMeasure |= Words.Has(used!.Name, Reciprocals);
        Read(method, depth + 1);
    }
}
