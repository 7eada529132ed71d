using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PluckerGen.Generator.Diagnostics;
using PluckerGen.Generator.Model;

namespace PluckerGen.Generator.Reading;

/// <summary>Reads the declarations of the struct and of the types around it.</summary>
internal static class DeclarationReader
{
    /// <summary>Reports whatever keeps another file from adding to the struct.</summary>
    public static void Check(Candidate candidate)
    {
        INamedTypeSymbol line = candidate.Type;
        if (candidate.Language < LanguageVersion.CSharp9)
        {
            candidate.Report(Rules.OldLanguage, candidate.AttributeLocation, candidate.Language.ToDisplayString());
        }
        else if (line.TypeKind != TypeKind.Struct)
        {
            candidate.Report(Rules.NotAStruct, candidate.NameLocation, line.Name);
        }
        else if (line.IsRefLikeType)
        {
            candidate.Report(Rules.RefStruct, candidate.NameLocation, line.Name);
        }
        else
        {
            CheckModifiers(candidate);
        }
    }

    public static TypeScope Scope(Candidate candidate) => new(
        candidate.TypeNames.ExternAliases.ToEquatableArray(),
        candidate.Type.ContainingNamespace.IsGlobalNamespace ? null : candidate.Type.ContainingNamespace.ToDisplayString(),
        candidate.Type.AndContainers().Skip(1).Reverse().Select(Header).ToEquatableArray(),
        Header(candidate.Type));

    private static void CheckModifiers(Candidate candidate)
    {
        foreach (TypeDeclarationSyntax part in candidate.Type.AndContainers().SelectMany(type => type.Declarations()).OfType<TypeDeclarationSyntax>())
        {
            if (part.Modifier("file") is { } file)
            {
                candidate.Report(Rules.FileLocal, file.GetLocation(), part.Identifier.ValueText);
            }
            else if (part.Modifier("partial") is null)
            {
                candidate.Report(Rules.NotPartial, part.Identifier.GetLocation(), part.Identifier.ValueText, candidate.Type.Name);
            }
        }
    }

    private static TypeHeader Header(INamedTypeSymbol type)
    {
        string keyword = type.TypeKind switch
        {
            TypeKind.Struct => type.IsRecord ? "record struct" : "struct",
            TypeKind.Interface => "interface",
            _ => type.IsRecord ? "record" : "class",
        };
        return new TypeHeader(keyword, type.Arity == 0 ? TypeName(type) : $"{TypeName(type)}<{string.Join(", ", type.TypeParameters.Select(TypeName))}>");
    }

    // A lower-case type name may be a keyword in a newer C#, and draws a warning unless it is escaped.
    private static string TypeName(ITypeSymbol type) => type.Name.All(letter => letter is >= 'a' and <= 'z') ? "@" + type.Name : type.EscapedName();
}
