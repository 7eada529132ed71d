using PluckerGen.Generator.Model;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Writing;

/// <summary>A parameter of a generated method, with its documentation.</summary>
internal sealed record Parameter(string Type, string Name, string Doc = "");

/// <summary>A public method's documentation, apart from its parameters'.</summary>
internal sealed record Doc(string Summary, string? Throws = null);

/// <summary>One generated part of the struct: declares its methods, and spells the names they share.</summary>
internal sealed class StructPart(LineModel model)
{
    public const string UnitWeight = "momentWeight: 1";

    private static readonly string GeneratedCode =
        $"[global::System.CodeDom.Compiler.GeneratedCode(\"PluckerGen\", \"{typeof(StructPart).Assembly.GetName().Version.ToString(3)}\"), "
        + "global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]";

    public CodeWriter Code { get; } = new();

    public LineModel Model => model;

    /// <summary>The struct's name. Inside the struct nothing can hide it.</summary>
    public string Line => model.Scope.Line.Name;

    public string Scalar => model.Precision.Keyword;

    public int CoordinateCount => 2 * model.Dimension;

    /// <summary>The runtime library's namespace.</summary>
    public string Library => $"{model.LibraryAlias}::PluckerGen";

    public string Services => $"{Library}.CompilerServices";

    public string Method => $"{Library}.CorrectionMethod.{model.Method}";

    /// <summary>Where the halves lie in the struct's memory. Null if only its members' accessors may touch them.</summary>
    public string? Halves => model.Members.All(member => member.Storage.IsPlainMemory) ? $"{NameOf(Helper.Batch)}Layout.Halves" : null;

    /// <summary>The attribute for a private method that names the user's members or vectors, if it needs one.</summary>
    public string? Obsolete => model.Suppressions.NeedsObsoleteContext ? "[global::System.Obsolete]" : null;

    public Parameter Weight => new(Scalar, "momentWeight", "What moving the moment costs against moving the direction. 0 keeps the direction, +∞ the moment.");

    public static string Span(string element) => $"global::System.Span<{element}>";

    public static string ReadOnlySpan(string element) => $"global::System.ReadOnlySpan<{element}>";

    public static string Inlining(string option) =>
        $"[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.{option})]";

    public string NameOf(string helper) => model.Names.HelperPrefix + helper;

    public string FieldOf(Member property) => NameOf(Helper.FieldOf) + property.Name!.TrimStart('@');

    /// <summary>Writes a public method, unless the user has declared a member that clashes with it.</summary>
    public void Public(Doc doc, string modifiersAndType, string name, Parameter[] parameters, Action writeBody, string? attribute = null)
    {
        if (!model.Names.IsFree(name, parameters.Select(parameter => parameter.Type)))
        {
            return;
        }

        Code.Line($"/// <summary>{doc.Summary}</summary>");
        foreach (Parameter parameter in parameters)
        {
            Code.Line($"/// <param name=\"{parameter.Name}\">{parameter.Doc}</param>");
        }

        if (doc.Throws is not null)
        {
            Code.Line($"/// <exception cref=\"global::System.ArgumentException\">{doc.Throws}</exception>");
        }

        Declare($"public {modifiersAndType} {name}({List(parameters)})", writeBody, attribute);
    }

    public void Private(string comment, string signature, Action writeBody, params string?[] attributes)
    {
        Code.Comment(comment);
        Declare("private " + signature, writeBody, attributes);
    }

    /// <summary>Declares a private method that the runtime implements.</summary>
    public void Extern(string comment, string signature, params string?[] attributes)
    {
        Code.Comment(comment);
        WriteAttributes(attributes);
        Code.Wrapped($"private static extern {signature};");
    }

    public IDisposable PrivateClass(string comment, string name)
    {
        Code.Comment(comment);
        WriteAttributes([]);
        return Code.Block($"private static class {name}");
    }

    /// <summary>Declares <c>coordinates</c>, a span on the stack, and copies a line into it.</summary>
    public void ReadCoordinates(string line)
    {
        Code.Line($"{Span(Scalar)} coordinates = stackalloc {Scalar}[{CoordinateCount}];");
        Code.Line($"{line}.{NameOf(Helper.Read)}(coordinates);");
    }

    private static string List(Parameter[] parameters) => string.Join(", ", parameters.Select(parameter => $"{parameter.Type} {parameter.Name}"));

    private void Declare(string header, Action writeBody, params string?[] attributes)
    {
        WriteAttributes(attributes);
        using (Code.Block(header))
        {
            writeBody();
        }
    }

    private void WriteAttributes(string?[] attributes)
    {
        foreach (string attribute in attributes.OfType<string>().Prepend(GeneratedCode))
        {
            Code.Line(attribute);
        }
    }
}
