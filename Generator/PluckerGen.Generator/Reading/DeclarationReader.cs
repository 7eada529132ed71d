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
    public static void Check(Subject subject)
    {
        INamedTypeSymbol line = subject.Type;
        if (subject.Language < LanguageVersion.CSharp9)
        {
            subject.Report(Rules.OldLanguage, subject.AttributeLocation, subject.Language.ToDisplayString());
        }
        else if (line.TypeKind != TypeKind.Struct)
        {
            subject.Report(Rules.NotAStruct, subject.NameLocation, line.Name);
        }
        else if (line.IsRefLikeType)
        {
            subject.Report(Rules.RefStruct, subject.NameLocation, line.Name);
        }
        else
        {
            CheckModifiers(subject);
        }
    }

    public static TypeScope Scope(Subject subject) => new(
        subject.TypeNames.ExternAliases.ToEquatableArray(),
        subject.Type.ContainingNamespace.IsGlobalNamespace ? null : subject.Type.ContainingNamespace.ToDisplayString(),
        subject.Type.AndContainers().Skip(1).Reverse().Select(Header).ToEquatableArray(),
        Header(subject.Type));

    private static void CheckModifiers(Subject subject)
    {
        foreach (TypeDeclarationSyntax part in subject.Type.AndContainers().SelectMany(type => type.Declarations()).OfType<TypeDeclarationSyntax>())
        {
            if (part.Modifier("file") is { } file)
            {
                subject.Report(Rules.FileLocal, file.GetLocation(), part.Identifier.ValueText);
            }
            else if (part.Modifier("partial") is null)
            {
                subject.Report(Rules.NotPartial, part.Identifier.GetLocation(), part.Identifier.ValueText, subject.Type.Name);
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
